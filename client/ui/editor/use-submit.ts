import { useEffect, useRef, useState } from 'react'
import { messageOf } from '../show-error.ts'

/** Runs a form's action one at a time, and keeps the message of its failure. */
export function useSubmit(action: () => Promise<unknown>) {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false })
  // The lock outlasts the action until its outcome is drawn, or a second click would still see the old text.
  const locked = useRef(false)
  useEffect(() => {
    locked.current = state.busy
  }, [state])

  async function submit() {
    if (locked.current) return
    locked.current = true
    setState({ busy: true })
    try {
      await action()
      setState({ busy: false })
    } catch (error) {
      setState({ busy: false, error: messageOf(error) })
    }
  }

  return { ...state, submit }
}
