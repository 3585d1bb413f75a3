import { useCallbackRef } from '@mantine/hooks'
import type { MouseEvent } from 'react'
import { useNavigate } from 'react-router'

/** One click handler for many links. The router's own would have every row drawn again whenever the address changes. */
export function useFollowLink() {
  const navigate = useNavigate()
  return useCallbackRef((event: MouseEvent<HTMLAnchorElement>) => {
    const { defaultPrevented, metaKey, ctrlKey, altKey, shiftKey, currentTarget } = event
    if (defaultPrevented || metaKey || ctrlKey || altKey || shiftKey) return
    event.preventDefault()
    navigate(currentTarget.pathname)
  })
}
