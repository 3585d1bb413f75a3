import { useLayoutEffect, useState } from 'react'
import { NavigationType, useNavigationType } from 'react-router'
import type { Spot } from './groups/lines.ts'

/** Where someone is in a list. The list writes to it as they move. */
export type Place = { listing: string; offset: number; spot?: Spot }

const lastPlaces = new Map<string, Place>()

/**
 * Going back to a list finds it as it was left. Any other way in starts at the top, as does a new `listing`:
 * another filter or grouping.
 */
export function usePlace(trackerId: string, listing: string): Place {
  const cameBack = useNavigationType() === NavigationType.Pop
  const [held, setHeld] = useState(cameBack ? lastPlaces.get(trackerId) : undefined)
  const place = held?.listing === listing ? held : { listing, offset: 0 }
  if (place !== held) setHeld(place)
  useLayoutEffect(() => void lastPlaces.set(trackerId, place), [trackerId, place])
  return place
}
