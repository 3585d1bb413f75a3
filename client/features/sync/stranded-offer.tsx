import { useNavigate } from 'react-router'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { panelSwitch } from './panel-switch.ts'

/** For someone who signed up again on a server that had lost everything (sync rule 11). */
export const describeStranded = (names: string[]) =>
  `This device still has ${new Intl.ListFormat('en').format(names.map((name) => `“${name}”`))} from your earlier account, which the server no longer knows.`

export function UploadStrandedButton() {
  const { session } = useSession()
  const navigate = useNavigate()
  async function upload() {
    await session.uploadStranded()
    panelSwitch.close()
    // The copies have new ids, so the page in view may be at an address that is gone.
    navigate('/')
  }
  return <ActionButton action={upload}>Upload as new</ActionButton>
}
