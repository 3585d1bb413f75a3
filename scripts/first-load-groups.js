/** The few scripts that the app starts with. Each more is one more trip through the service worker. */
export const firstLoadGroups = () => [
  // React makes errors as it loads. Under a debugger, and so in tests, each has its script parsed again.
  { name: 'react', test: /rolldown\/runtime|node_modules\/(react|react-dom|scheduler)\/|\/create-root\.ts$/ },
  { name: groupOf, debugName: 'pages', tags: ['$initial'], includeDependenciesRecursively: false },
]

/** The report page loads what it has in common with the app, and no more of it. */
function groupOf(id, graph) {
  const users = new Set([id])
  for (const each of users)
    for (const importer of graph.getModuleInfo(each)?.importers ?? []) users.add(importer)
  const pages = [...users].filter((each) => each.endsWith('.html'))
  const isForReport = (page) => page.endsWith('/report/index.html')
  if (pages.every(isForReport)) return null
  return pages.some(isForReport) ? 'common' : 'index'
}
