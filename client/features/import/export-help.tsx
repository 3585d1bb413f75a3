import { Chip, Code, Group, Stack, Text } from '@mantine/core'
import { useId, useState } from 'react'
import classes from './export-help.module.css'

const HELP: Record<string, { steps: string; commands?: string[] }> = {
  GitHub: {
    steps: 'Save the issues and comments with its command line, and choose both.',
    commands: [
      'gh api --paginate "repos/OWNER/NAME/issues?state=all" > issues.json',
      'gh api --paginate "repos/OWNER/NAME/issues/comments" > comments.json',
    ],
  },
  Jira: {
    steps:
      'Search for the issues, then choose Export and CSV (all fields). If that takes several files, choose them all together.',
  },
  Linear: {
    steps: 'In the workspace’s settings, open Import / Export and export a CSV. It holds no comments.',
  },
  GitLab: {
    steps:
      'In the project’s list of issues, show all states and choose Export as CSV from the menu. It comes by email, without comments.',
  },
  Bugzilla: {
    steps:
      'Choose CSV below a search’s results. For descriptions and comments, save JSON from its API instead:',
    commands: ['curl "https://HOST/rest/bug?product=NAME&include_fields=_default,comments" > bugs.json'],
  },
  Redmine: {
    steps:
      'Below the list of issues, choose CSV, with all columns and the description. Clear the status filter first.',
  },
  Trello: { steps: 'In the board’s menu, choose “Print, export and share”, then “Export as JSON”.' },
  Spreadsheet: {
    steps: 'Save the sheet as CSV, with one issue in each row and the names of the columns above them.',
  },
  Cairn: {
    steps:
      'Export an archive from the tracker’s menu. A file of unsynced work, from the sync panel or from signing out, comes back in here too.',
  },
}

export function ExportHelp() {
  const [tool, setTool] = useState('GitHub')
  const headingId = useId()
  const { steps, commands } = HELP[tool] ?? {}
  return (
    <Stack gap={8} mih={170}>
      <Text size="sm" fw={500} id={headingId}>
        How to get the files
      </Text>
      <Group gap={6} role="radiogroup" aria-labelledby={headingId}>
        {Object.keys(HELP).map((name) => (
          <Chip
            key={name}
            type="radio"
            name={headingId}
            size="xs"
            classNames={{ label: classes.tool }}
            checked={name === tool}
            onChange={() => setTool(name)}
          >
            {name}
          </Chip>
        ))}
      </Group>
      <Text size="sm" c="dimmed">
        {steps}
      </Text>
      {commands && (
        <Code
          block
          fz={11}
          bg="var(--cairn-hover)"
          style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
        >
          {commands.join('\n')}
        </Code>
      )}
    </Stack>
  )
}
