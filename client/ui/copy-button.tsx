import { Button } from '@mantine/core'
import { useTimeout } from '@mantine/hooks'
import { useState } from 'react'
import { copyText } from './copy-text.ts'
import { showError } from './show-error.ts'

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }) {
  const [isCopied, setCopied] = useState(false)
  const { start } = useTimeout(() => setCopied(false), 2000)
  async function copy() {
    await copyText(text)
    setCopied(true)
    start()
  }
  return (
    <Button variant="default" size="xs" flex="none" onClick={() => copy().catch(showError)}>
      {isCopied ? 'Copied' : label}
    </Button>
  )
}
