import { element } from './element.ts'

/** Browsers tell a picture's format from its content, whichever type its address names. */
export const screenshotPreview = (base64: string) =>
  element('img', { className: 'preview', src: `data:image/png;base64,${base64}`, alt: 'Your screenshot' })
