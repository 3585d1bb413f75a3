const SYLLABLES = 'a ber con da e fi gra hu in jo ka lem mo ne or pre qui ro sta ter un ve wi xo yl ze'.split(
  ' ',
)
const VOCABULARY = 20_000

function word(rank: number): string {
  const syllable = SYLLABLES[rank % SYLLABLES.length] ?? ''
  return rank < SYLLABLES.length ? syllable : word(Math.floor(rank / SYLLABLES.length)) + syllable
}

/** Made-up words, a few common and most rare, so that the text compresses about as real writing does. */
export function prose(chars: number): string {
  let text = word(0)
  while (text.length < chars) text += ` ${word(Math.floor(VOCABULARY ** Math.random()))}`
  return text
}
