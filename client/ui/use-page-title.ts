import { useEffect } from 'react'

/** Names the browser's tab, from the most particular part to the most general. */
export function usePageTitle(...parts: string[]) {
  const title = [...parts, 'Cairn'].join(' · ')
  useEffect(() => {
    document.title = title
    return () => {
      document.title = 'Cairn'
    }
  }, [title])
}
