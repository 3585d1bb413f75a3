import { useEffect, useState } from 'react'
import type { Replica } from '#client/store/replica.ts'
import { readStrandedTrackers, uploadStrandedTrackers } from '#client/sync/earlier-accounts.ts'
import type { Account } from '#client/sync/session.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { showError } from '#client/ui/show-error.ts'

/** For someone who signed up again on a server that had lost everything (sync rule 11). */
export function StrandedOffer({ account, replica }: { account: Account; replica: Replica }) {
  const [names, setNames] = useState<string[]>([])
  useEffect(() => {
    readStrandedTrackers(account).then(setNames, showError)
  }, [account])
  if (names.length === 0) return null

  const upload = () => uploadStrandedTrackers(account, replica).then(() => setNames([]))
  return (
    <ErrorNotice action={<ActionButton action={upload}>Upload as new</ActionButton>}>
      This device still has {new Intl.ListFormat('en').format(names.map((name) => `“${name}”`))} from your
      earlier account, which the server no longer knows.
    </ErrorNotice>
  )
}
