import { useLayoutEffect, useState } from 'react'
import { NavigationType, useNavigationType } from 'react-router'

/** Where someone is on a board, which writes to it as they move. `tops` are the columns' offsets, by status. */
export type BoardPlace = { filter: string; left?: number; tops: Map<string, number>; focusedId?: string }

const lastPlaces = new Map<string, BoardPlace>()

/** Going back to a board finds it as it was left. A new filter starts each column at its top. */
export function useBoardPlace(trackerId: string, filter: string): BoardPlace {
  const cameBack = useNavigationType() === NavigationType.Pop
  const [held, setHeld] = useState(cameBack ? lastPlaces.get(trackerId) : undefined)
  const place = held?.filter === filter ? held : { filter, left: held?.left, tops: new Map() }
  if (place !== held) setHeld(place)
  useLayoutEffect(() => void lastPlaces.set(trackerId, place), [trackerId, place])
  return place
}
