import { useTimeout } from '@mantine/hooks'
import { IconHourglass, IconInfoCircle, IconListSearch, IconTrash } from '@tabler/icons-react'
import { useState } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { Notice } from '#client/ui/notice.tsx'
import { isSelected } from '#shared/query/edit-query.ts'
import type { Query } from '#shared/query/query.ts'
import { unknownNames } from '#shared/query/unknown-names.ts'
import { useFilterCommands } from './use-filter-commands.tsx'
import type { OpenListing } from './use-listing.ts'

const NOTICEABLE_MS = 600

type Props = { listing: OpenListing; query: Query; readingText: boolean; hasMatches: boolean }

/** The notes and commands that the page's first rows can be drawn without. */
export function PageExtras({ listing, query, readingText, hasMatches }: Props) {
  const handle = useTracker()
  const { loaded, summaries, error } = useIndex(handle)
  useFilterCommands(listing, query.sort)
  return (
    <>
      {!loaded && !error && summaries.length === 0 && <SlowLoading />}
      {readingText && (
        <Notice icon={<IconListSearch size={14} />}>
          Still reading descriptions and comments, so more matches may appear.
        </Notice>
      )}
      {hasMatches && isSelected(listing.text, 'is', 'deleted') && (
        <Notice icon={<IconTrash size={14} />}>
          Deleted issues wait here. Select or open one to restore it.
        </Notice>
      )}
      <div data-hints>
        {[...query.hints, ...unknownNames(query, handle.tracker)].map((hint) => (
          <Notice key={hint} icon={<IconInfoCircle size={14} />}>
            {hint}
          </Notice>
        ))}
      </div>
    </>
  )
}

function SlowLoading() {
  const [isSlow, setSlow] = useState(false)
  useTimeout(() => setSlow(true), NOTICEABLE_MS, { autoInvoke: true })
  return (
    isSlow && (
      <Notice icon={<IconHourglass size={14} />}>
        Reading this tracker’s issues from the device. After an update, a large tracker takes longer once.
      </Notice>
    )
  )
}
