const LINK = /!?\[([^\]\n]*)\]\([^)\n]*\)/g
const MARKS = /^ *(?:#{1,6} |[-*] (?:\[.\] )?|```.*)|\*\*|`|<!--[\s\S]*?-->/gm

/** Takes the commonest Markdown out of a short text, for showing it on one line. */
export const withoutMarks = (text: string) => text.replace(LINK, '$1').replace(MARKS, '')
