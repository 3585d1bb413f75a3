import { type ComponentType, use } from 'react'

/**
 * A component whose script is left out of the first load. Unlike with `lazy`, one that was preloaded renders
 * in the same frame, so keys typed straight after a shortcut reach it.
 */
export function loadLater<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  let ready: Promise<ComponentType<Props>> | undefined

  function Later(props: Props) {
    ready ??= load()
    const Loaded = use(ready)
    return <Loaded {...props} />
  }

  function preload() {
    load().then(
      (value) => {
        // React reads a promise that is marked like this without suspending.
        ready ??= Object.assign(Promise.resolve(value), { status: 'fulfilled', value })
      },
      () => {},
    )
  }

  return Object.assign(Later, { preload })
}
