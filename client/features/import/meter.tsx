import { Group, Progress, Stack, Text } from '@mantine/core'

export function Meter({ label, detail, percent }: { label: string; detail?: string; percent: number }) {
  return (
    <Stack gap={6}>
      <Group justify="space-between" gap="xs">
        <Text size="sm">{label}</Text>
        <Text size="sm" c="dimmed">
          {detail}
        </Text>
      </Group>
      <Progress aria-label={label} size="sm" value={Math.round(percent)} />
    </Stack>
  )
}
