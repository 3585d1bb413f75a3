const MOST_STEPS = 4

/** Round whole numbers from 0 to at least `largest`. */
export function axisTicks(largest: number): number[] {
  const rough = Math.max(1, largest / MOST_STEPS)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10)
  return Array.from({ length: Math.max(1, Math.ceil(largest / step)) + 1 }, (_, index) => index * step)
}
