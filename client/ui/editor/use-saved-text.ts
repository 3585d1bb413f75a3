import { pinReferences } from '#shared/markdown/pin-references.ts'
import { useTracker, useWorkspace } from '../data/workspace-context.ts'

const usesOnlyCrlf = (text: string) => text.includes('\r\n') && !/(?<!\r)\n/.test(text)

/**
 * Turns typed Markdown into what is saved. A textarea drops carriage returns, so they are put back where the
 * text had them: otherwise one changed word would be a change to every line.
 */
export function useSavedText() {
  const index = useWorkspace().index(useTracker())
  return (typed: string, base = '') => {
    const text = usesOnlyCrlf(base) ? typed.replace(/\r?\n/g, '\r\n') : typed
    return text === base ? base : pinReferences(text, index.get().summaries)
  }
}
