import type { Page } from '@playwright/test'

const SENT_AT_ONCE = 1000

/** Loads an empty page with `size` texts, each a string of its own, repeating those given. Returns a timed scan. */
export async function bareScan(page: Page, distinct: string[], size: number) {
  const texts = await page.evaluateHandle(() => [] as string[])
  for (let start = 0; start < distinct.length; start += SENT_AT_ONCE) {
    const json = JSON.stringify(distinct.slice(start, start + SENT_AT_ONCE))
    await texts.evaluate((texts, json) => void texts.push(...JSON.parse(json)), json)
  }
  await texts.evaluate((texts, size) => {
    for (let index = 0; texts.length < size; index++) texts.push(JSON.parse(JSON.stringify(texts[index])))
  }, size)

  return (needle: string) =>
    texts.evaluate((texts, needle) => {
      const start = performance.now()
      let count = 0
      for (const text of texts) if (text.includes(needle)) count++
      return { count, ms: performance.now() - start }
    }, needle)
}
