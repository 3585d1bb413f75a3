import { Modal, type ModalProps } from '@mantine/core'
import { useEffect, useState } from 'react'

/** A dialog that is mounted only while it is open. Mantine returns the focus only from one that stays mounted. */
export function IssueDialog(props: Omit<ModalProps, 'opened'>) {
  const [opener] = useState(document.activeElement)
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true })
    },
    [opener],
  )
  return <Modal {...props} opened returnFocus={false} />
}
