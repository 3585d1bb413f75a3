/** Plain-HTTP pages have no `navigator.clipboard`, but may still copy in answer to a click. */
export async function copyText(text: string) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text)
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', fill, { once: true })
  if (!document.execCommand('copy'))
    throw new Error('The browser would not copy. Select the text and copy it.')
}
