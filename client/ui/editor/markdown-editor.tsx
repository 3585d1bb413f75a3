import { Tabs, Text } from '@mantine/core'
import { useState } from 'react'
import { LIMITS } from '#shared/limits.ts'
import { Markdown } from '../markdown/markdown.tsx'
import { AttachButton } from './attach-button.tsx'
import { SuggestionList } from './completion/suggestion-list.tsx'
import { useCompletion } from './completion/use-completion.ts'
import classes from './editor.module.css'
import { type FieldProps, GrowingField } from './growing-field.tsx'
import { useFileIntake } from './use-file-intake.ts'

type Props = FieldProps & {
  minRows?: number
  /** Files can be pasted, dropped or picked. Whoever saves the text attaches those that it links to. */
  takesFiles?: boolean
}

/** The field stays mounted behind the preview, and so keeps its caret and its undo history. */
export function MarkdownEditor({ minRows = 3, takesFiles, ...field }: Props) {
  const [tab, setTab] = useState<string | null>('write')
  const completion = useCompletion(field.value)
  const intake = useFileIntake(field, () => setTab('write'))
  const [wasEmpty, setWasEmpty] = useState(!field.value)
  if (wasEmpty !== !field.value) {
    setWasEmpty(!field.value)
    setTab('write')
  }

  return (
    <Tabs
      unstyled
      value={tab}
      onChange={setTab}
      className={classes.editor}
      keepMountedMode="display-none"
      {...(takesFiles && intake.editorProps)}
    >
      <div className={classes.tabs}>
        <Tabs.List>
          <Tabs.Tab value="write">Write</Tabs.Tab>
          <Tabs.Tab value="preview">Preview</Tabs.Tab>
        </Tabs.List>
        {takesFiles && <AttachButton onPick={intake.take} />}
      </div>
      <Tabs.Panel value="write" className={classes.write}>
        <GrowingField
          {...field}
          {...completion.fieldProps}
          limitChars={LIMITS.textChars}
          minRows={minRows}
          maxRows={24}
        />
        {completion.open && <SuggestionList {...completion.open} />}
      </Tabs.Panel>
      <Tabs.Panel value="preview" className={classes.preview} style={{ '--rows': minRows }}>
        {tab === 'preview' &&
          (field.value.trim() ? (
            <Markdown text={field.value} />
          ) : (
            <Text c="dimmed">Nothing to preview yet.</Text>
          ))}
      </Tabs.Panel>
      {intake.adding.length > 0 && (
        <p className={classes.progress} role="status">
          Adding <bdi>{intake.adding.map(({ name }) => name).join(', ')}</bdi>…
        </p>
      )}
      {intake.problem && (
        <p className={classes.problem} role="alert">
          {intake.problem}
        </p>
      )}
    </Tabs>
  )
}
