import { Anchor } from '@mantine/core'
import { Fragment } from 'react'
import { Link } from 'react-router'
import type { Renumbered } from '#client/store/database.ts'
import { issuePath } from '#client/ui/paths.ts'

const LISTED = 5

export function RenumberedWording({
  trackerId,
  renumbered,
}: {
  trackerId: string
  renumbered: Renumbered[]
}) {
  const isOne = renumbered.length === 1
  const unlisted = renumbered.length - LISTED
  return (
    <>
      The server was restored from a backup, and{' '}
      {isOne
        ? 'another issue took the number of one of yours'
        : 'other issues took the numbers of some of yours'}
      :{' '}
      {renumbered.slice(0, LISTED).map(({ issueId, from, to }, index) => (
        <Fragment key={issueId}>
          {index > 0 && ', '}#{from} is now{' '}
          <Anchor
            component={Link}
            to={issuePath(trackerId, { id: issueId, number: to, provisional: false })}
            inherit
            underline="always"
          >
            #{to}
          </Anchor>
        </Fragment>
      ))}
      {unlisted > 0 && `, and ${unlisted.toLocaleString('en')} more`}.
    </>
  )
}
