import { use } from 'react'
import { Navigate } from 'react-router'
import { useSession } from '#client/ui/data/session-context.ts'
import { useNextPath } from './provider-buttons.tsx'

/** Where a provider sends people back to. It waits, so that the next page does not first show itself signed out. */
export function SignedInPage() {
  const [nextPath] = useNextPath()
  use(useSession().session.cookieFollowed)
  return <Navigate to={nextPath} replace />
}
