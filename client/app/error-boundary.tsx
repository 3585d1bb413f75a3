import { Button, Code } from '@mantine/core'
import { IconAlertTriangle } from '@tabler/icons-react'
import { Component, type ReactNode } from 'react'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { messageOf } from '#client/ui/show-error.ts'
import { reloadIfOutdated } from './reload-if-outdated.ts'

type Props = {
  children: ReactNode
  /** The children get another try when this changes. */
  resetKey?: string
  header?: ReactNode
}

export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {}

  static getDerivedStateFromError = (error: unknown) => ({ message: messageOf(error) })

  override componentDidCatch(error: unknown) {
    reloadIfOutdated(error)
  }

  override componentDidUpdate({ resetKey }: Props) {
    if (resetKey !== this.props.resetKey && this.state.message !== undefined) {
      this.setState({ message: undefined })
    }
  }

  override render() {
    if (this.state.message === undefined) return this.props.children
    return (
      <>
        {this.props.header}
        <EmptyState
          icon={<IconAlertTriangle size={22} />}
          title="This page could not be shown"
          actions={<Button onClick={() => location.reload()}>Reload</Button>}
        >
          Your work is saved on this device. Reloading usually helps.
          <Code block mt="sm" style={{ whiteSpace: 'pre-wrap' }}>
            {this.state.message}
          </Code>
        </EmptyState>
      </>
    )
  }
}
