import { escapeMarkdown } from './escape-markdown.ts'
import { fileLink } from './file-link.ts'

/** `files` has the address of each of the attachments, by name. */
export type WikiContext = { nameOf: (account: string) => string; files: ReadonlyMap<string, string> }

/** What emphasis must not reach into. Every length is bounded, so that no text takes quadratic time. */
const ATOM =
  /\{\{(?<code>.{1,500}?)\}\}(?!\})|\[(?<link>[^[\]]{1,2000})\]|!(?<image>[^\s!|][^!|]{0,500}\.\w{3,4})(?:\|[^!]{0,300})?!|(?<url>https?:\/\/[^\s|\]]*[^\s|\]*_])|(?<lineBreak>\\\\(?=\s|$))|\\\\|\\[-*_+?^~{}[\]!|#()]/g
/** An atom's stand-in is its number between two characters that Unicode keeps for such use. */
const STAND_IN = /\uFDD0(\d+)\uFDD1/g

const EMPHASES = Object.entries({ '*': '**', _: '_', '-': '~~', '+': '', '??': '_' }).map(
  ([wiki, markdown]) => {
    const mark = wiki.replace(/[*+?]/g, '\\$&')
    const braced = `\\{${mark}\\}(.{1,1000}?)\\{${mark}\\}`
    const bare = `(?<![\\p{L}\\p{N}${wiki}])${mark}(?![\\s${wiki}])(.{1,1000}?)(?<![\\s${wiki}])${mark}(?![\\p{L}\\p{N}${wiki}])`
    return { pattern: new RegExp(`${braced}|${bare}`, 'gu'), markdown }
  },
)

const ICONS: Record<string, string> = { '/': '✅', x: '❌', '!': '⚠️', i: 'ℹ️', y: '👍', n: '👎' }

/** The markup within one line. */
export function wikiLine(line: string, context: WikiContext): string {
  const atoms: string[] = []
  const hold = (markdown: string) => `\uFDD0${atoms.push(markdown) - 1}\uFDD1`
  const addresses = new Set<string>()
  let text = line.replace(/[\uFDD0\uFDD1]/g, '').replace(ATOM, (whole, ...rest) => {
    const groups = rest.at(-1)
    const markdown = atom(whole, groups, context)
    if (groups.link && markdown === whole) return `[${hold(escapeMarkdown(groups.link))}]`
    const standIn = hold(markdown)
    if (groups.url) addresses.add(standIn)
    return standIn
  })
  text = text
    .replace(/\{(color|anchor)(:[^}]{0,100})?\}/g, '')
    .replace(/(?<!\S)\(([/x!iyn])\)(?!\S)/g, (_, icon) => ICONS[icon] ?? '')
  for (const { pattern, markdown } of EMPHASES) {
    text = text.replace(pattern, (_, braced, bare) => `${hold(markdown)}${braced ?? bare}${hold(markdown)}`)
  }
  // Addresses come back first, since a backslash right after one would become part of it.
  text = text.replace(STAND_IN, (standIn, index) => (addresses.has(standIn) ? (atoms[index] ?? '') : standIn))
  return escapeMarkdown(text).replace(STAND_IN, (_, index) => atoms[index] ?? '')
}

function atom(
  whole: string,
  { code, link, image, lineBreak }: Record<string, string | undefined>,
  { nameOf, files }: WikiContext,
) {
  if (code) {
    const text = code.replace(/^\{\}|\{\}$/g, '').replace(/\\([^\w\s])/g, '$1')
    return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``
  }
  // An attachment needs a session at Jira, so it would not load as an image.
  const attached = (name: string) => (files.has(name) ? fileLink(name, files.get(name) ?? '') : `\`${name}\``)
  if (image) return /^https?:/.test(image) ? `!${fileLink('', image)}` : attached(image)
  if (lineBreak) return '\n'
  if (!link) return whole === '\\\\' ? escapeMarkdown('\\').repeat(2) : whole
  if (link.startsWith('~')) return `@${nameOf(link.replace(/^~(accountid:)?/i, ''))}`
  if (link.startsWith('^')) return attached(link.slice(1))

  const [label = '', address = label] = link.split('|').map((part) => part.trim())
  if (!/^(https?:\/\/|mailto:|ftp:\/\/)/.test(address)) return whole
  return label === address && !/\s/.test(address) ? `<${address}>` : fileLink(label, address)
}
