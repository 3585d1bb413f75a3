import { Anchor } from '@mantine/core'
import { Fragment } from 'react'
import { Link } from 'react-router'
import type { Renumbered } from '#client/store/database.ts'
import type { StandingNotice } from '#client/store/standing-notices.ts'
import { issuePath } from '#client/ui/paths.ts'
import { Subject } from './subject.tsx'

const LISTED = 5

export function RenumberedWording({ notice: { trackerId, renumbered = [] }, view }: StandingNotice) {
  const link = ({ issueId, to }: Renumbered) => (
    <Anchor
      component={Link}
      to={issuePath(trackerId, { id: issueId, number: to })}
      inherit
      underline="always"
    >
      #{to}
    </Anchor>
  )
  const [only] = renumbered
  if (only && view && renumbered.length === 1)
    return (
      <>
        Your issue <Subject text={view.issue.title} /> is now {link(only)}. The server was restored from a
        backup, and another issue took #{only.from}.
      </>
    )

  const unlisted = renumbered.length - LISTED
  return (
    <>
      The server was restored from a backup, and some of your issues have new numbers:{' '}
      {renumbered.slice(0, LISTED).map((each, index) => (
        <Fragment key={each.issueId}>
          {index > 0 && ', '}#{each.from} is now {link(each)}
        </Fragment>
      ))}
      {unlisted > 0 && `, and ${unlisted.toLocaleString('en')} more`}.
    </>
  )
}
