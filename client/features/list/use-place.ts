import { useLayoutEffect, useState } from 'react'
import { NavigationType, useNavigationType } from 'react-router'

/** Where someone is in a list. The list writes to it as they move. */
type Place = { filter: string; offset: number; focused?: { id: string; filter: string } }

const lastPlaces = new Map<string, Place>()

/** Going back to a list finds it as it was left. Any other way in, and any new filter, starts at the top. */
export function usePlace(trackerId: string, filter: string): Place {
  const cameBack = useNavigationType() === NavigationType.Pop
  const [held, setHeld] = useState(cameBack ? lastPlaces.get(trackerId) : undefined)
  const place = held?.filter === filter ? held : { filter, offset: 0 }
  if (place !== held) setHeld(place)
  useLayoutEffect(() => void lastPlaces.set(trackerId, place), [trackerId, place])
  return place
}
