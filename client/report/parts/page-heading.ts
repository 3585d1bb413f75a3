import { element } from './element.ts'

export function pageHeading(title: string) {
  document.title = title
  const name = element('bdi')
  return {
    node: element(
      'header',
      {},
      element('p', { className: 'brand' }, element('img', { src: '/favicon.svg', alt: '' }), name),
      element('h1', { tabIndex: -1 }, title),
    ),
    setTracker(trackerName: string) {
      name.textContent = trackerName
      document.title = `${title} · ${trackerName}`
    },
  }
}
