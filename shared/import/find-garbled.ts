import type { SourceIssue } from './neutral.ts'

const ISSUES_CHECKED = 2000
/** What accented letters and dashes in UTF-8 turn into when they are read as Windows-1252 or a DOS code page. */
const GARBLED = /\p{L}*(?:Ã[¤¶¼©¨§±³¡£]|â€|├[╝ñÂ⌐®ƒ]|[ÔΓ]Ç)\p{L}*/u

/** A warning if the text was damaged before it was saved, as a redirect in Windows PowerShell does. */
export function findGarbled(issues: SourceIssue[]): string[] {
  for (const { number, title, body } of issues.slice(0, ISSUES_CHECKED)) {
    const word = GARBLED.exec(title)?.[0] ?? GARBLED.exec(body.slice(0, 500))?.[0]
    if (word) {
      return [
        `#${number} holds “${word}”, which looks like text that was garbled before the file was saved. It is imported as it is. If the file came from Windows PowerShell, export it again from cmd.exe.`,
      ]
    }
  }
  return []
}
