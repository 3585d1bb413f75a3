import { type Child, element } from './element.ts'

/** Changes the page without asking the server, which may be out of reach. */
export function go(path: string) {
  history.pushState(null, '', path)
  dispatchEvent(new PopStateEvent('popstate'))
}

export function pageLink(path: string, ...children: Child[]) {
  function onclick(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return
    event.preventDefault()
    go(path)
  }
  return element('a', { href: path, onclick }, ...children)
}
