import { Button } from '@mantine/core'
import { IconCloudDown, IconInfoCircle, IconListSearch, IconTrash } from '@tabler/icons-react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { Notice } from '#client/ui/notice.tsx'
import { useTextSearch } from '#client/ui/text-search-context.ts'

type Props = { hints: string[]; inTrash: boolean; readingText: boolean; searchError: string | undefined }

export function ListNotices({ hints, inTrash, readingText, searchError }: Props) {
  const { summaries, partial, error } = useIndex(useTracker())
  const search = useTextSearch()
  return (
    <>
      {error && <ErrorNotice>{error.message} This list may be out of date.</ErrorNotice>}
      {searchError && (
        <ErrorNotice
          action={
            <Button variant="default" size="xs" onClick={search.start}>
              Try again
            </Button>
          }
        >
          {searchError} Only titles were searched.
        </ErrorNotice>
      )}
      {partial && (
        <Notice icon={<IconCloudDown size={14} />}>
          This list is partial: {formatCount(summaries.length, 'issue')} so far, and older ones are still
          arriving.
        </Notice>
      )}
      {readingText && (
        <Notice icon={<IconListSearch size={14} />}>
          Still reading descriptions and comments, so more matches may appear.
        </Notice>
      )}
      {inTrash && (
        <Notice icon={<IconTrash size={14} />}>
          Deleted issues wait here. Select or open one to restore it.
        </Notice>
      )}
      <div data-hints>
        {hints.map((hint) => (
          <Notice key={hint} icon={<IconInfoCircle size={14} />}>
            {hint}
          </Notice>
        ))}
      </div>
    </>
  )
}
