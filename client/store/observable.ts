/** A value that can be read and listened to, in the shape that `useSyncExternalStore` takes. */
export class Observable<T> {
  #value: T
  readonly #listeners = new Set<() => void>()

  constructor(value: T) {
    this.#value = value
  }

  readonly get = (): T => this.#value

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Resolves with the first value, from now on, that passes the test. */
  when(test: (value: T) => unknown): Promise<T> {
    return new Promise((resolve) => {
      const check = () => {
        if (!test(this.#value)) return
        unsubscribe()
        resolve(this.#value)
      }
      const unsubscribe = this.subscribe(check)
      check()
    })
  }

  protected set(value: T) {
    this.#value = value
    for (const listener of [...this.#listeners]) listener()
  }
}
