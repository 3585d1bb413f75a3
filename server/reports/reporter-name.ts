import { cleanText } from '#shared/text/clean-text.ts'

const NAME_CHARS = 40

/**
 * Anyone can type a member's name, so the mark is part of the name itself and shows wherever that does. What
 * could push it out of sight or turn it around is taken out.
 */
export function reporterName(typed = ''): string {
  const visible = cleanText(typed)
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  const characters = [...visible]
  const name = characters.length > NAME_CHARS ? `${characters.slice(0, NAME_CHARS).join('')}…` : visible
  return `${name || 'Anonymous'} (reporter)`
}
