/**
 * A draft's key is its place, which names the form, and then the tab that it belongs to: `<place>~<tab id>`. A key
 * without a tab is that of a draft from an earlier version, and is treated like a closed tab's.
 */
export const draftKey = (place: string, tabId: string) => `${place}~${tabId}`

export function splitDraftKey(key: string) {
  const [place = '', tabId = ''] = key.split('~')
  return { place, tabId }
}
