import { Button, type ButtonProps } from '@mantine/core'
import { useState } from 'react'
import { showError } from './show-error.ts'

/** A small button whose work may take a while or fail. */
export function ActionButton({ action, ...props }: ButtonProps & { action(): unknown }) {
  const [isRunning, setRunning] = useState(false)
  async function run() {
    setRunning(true)
    try {
      await action()
    } catch (error) {
      showError(error)
    }
    setRunning(false)
  }
  return <Button variant="default" size="xs" flex="none" {...props} loading={isRunning} onClick={run} />
}
