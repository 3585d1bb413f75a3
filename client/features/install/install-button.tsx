import { IconDownload } from '@tabler/icons-react'
import { useObservable } from '#client/ui/data/workspace-context.ts'
import { NavButton } from '#client/ui/nav-item.tsx'
import { showError } from '#client/ui/show-error.ts'
import { installOffer } from './install-offer.ts'

export function InstallButton() {
  if (!useObservable(installOffer)) return null
  return (
    <NavButton icon={<IconDownload size={16} />} onClick={() => installOffer.accept().catch(showError)}>
      Install Cairn
    </NavButton>
  )
}
