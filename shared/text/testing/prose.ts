const SYLLABLES = ['ba', 'ke', 'li', 'mo', 'nu', 'ra', 'se', 'ti']

/** Made-up words, the same for the same seed. Short ones repeat often, as they do in real writing. */
export function prose(seed, chars, wordsPerLine = 10) {
  let state = seed
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return (state >>> 16) % limit
  }
  let text = ''
  for (let count = 1; text.length < chars; count++) {
    for (let left = below(3); left >= 0; left--) text += SYLLABLES[below(SYLLABLES.length)]
    text += count % wordsPerLine === 0 ? '\n' : ' '
  }
  return text.slice(0, chars)
}
