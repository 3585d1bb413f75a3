import { Fragment } from 'react'
import { matchRanges } from '#shared/text/match-ranges.ts'

/** A text with its matches marked. The needles are folded. */
export function Marked({ text, needles = [] }: { text: string; needles?: string[] }) {
  const ranges = matchRanges(text, needles)
  return (
    <>
      {ranges.map(({ start, end }, index) => (
        <Fragment key={index}>
          {text.slice(ranges[index - 1]?.end, start)}
          <mark>{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(ranges.at(-1)?.end)}
    </>
  )
}
