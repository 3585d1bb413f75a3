const BUDGET_MS = 20_000

/** Starts no repeat once the budget is spent, so slow work gets fewer samples, and the slowest one. */
export async function repeat<T>(times: number, measure: (index: number) => Promise<T>): Promise<T[]> {
  const deadline = Date.now() + BUDGET_MS
  const results: T[] = []
  do results.push(await measure(results.length))
  while (results.length < times && Date.now() < deadline)
  return results
}
