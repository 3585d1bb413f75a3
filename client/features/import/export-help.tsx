import { Code, Stack, Text } from '@mantine/core'

const COMMANDS = `gh api --paginate "repos/OWNER/NAME/issues?state=all" > issues.json
gh api --paginate "repos/OWNER/NAME/issues/comments" > comments.json`

export function ExportHelp() {
  return (
    <Stack gap={6}>
      <Text size="sm" c="dimmed">
        GitHub’s command line saves both files for you:
      </Text>
      <Code block fz={11} bg="var(--cairn-hover)" style={{ whiteSpace: 'pre-wrap' }}>
        {COMMANDS}
      </Code>
    </Stack>
  )
}
