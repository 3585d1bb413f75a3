import { Button } from '@mantine/core'
import { IconMapOff } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { usePageTitle } from '#client/ui/use-page-title.ts'

type Props = { title?: string; children?: ReactNode }

export function NotFoundPage({
  title = 'Page not found',
  children = 'Nothing lives at this address. Check the link, or start from the dashboard.',
}: Props) {
  usePageTitle(title)
  return (
    <>
      <PageHeader>
        <h1>Cairn</h1>
      </PageHeader>
      <EmptyState
        icon={<IconMapOff size={22} />}
        title={title}
        actions={
          <Button component={Link} to="/" variant="default">
            Go to the dashboard
          </Button>
        }
      >
        {children}
      </EmptyState>
    </>
  )
}
