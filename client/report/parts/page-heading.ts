import { element } from './element.ts'

/** Links between these pages stay within one tracker, so its name holds where the server cannot be asked. */
let knownName = ''

export function pageHeading(title: string) {
  document.title = title
  const name = element('bdi', {}, knownName)
  return {
    node: element(
      'header',
      {},
      element('p', { className: 'brand' }, element('img', { src: '/favicon.svg', alt: '' }), name),
      element('h1', { tabIndex: -1 }, title),
    ),
    setTracker(trackerName: string) {
      knownName = trackerName
      name.textContent = trackerName
      document.title = `${title} · ${trackerName}`
    },
  }
}
