import { Button } from '@mantine/core'
import { IconCloudDown } from '@tabler/icons-react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { Notice } from '#client/ui/notice.tsx'
import { useTextSearch } from '#client/ui/text-search-context.ts'

export function ListNotices({ searchError }: { searchError: string | undefined }) {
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
          This list is partial: {formatCount(summaries.length, 'issue')} so far, and older ones will follow.
        </Notice>
      )}
    </>
  )
}
