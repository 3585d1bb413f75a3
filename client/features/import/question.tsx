import { Radio } from '@mantine/core'
import type { ImportOptions, ImportQuestion } from '#shared/import/options.ts'
import classes from './question.module.css'

const TITLES = { encoding: 'Which of these reads correctly?', dateOrder: 'Which date is meant?' }

type Props = { question: ImportQuestion; answer?: string; onAnswer(answer: ImportOptions): void }

export function Question({ question: { option, message, answers }, answer, onAnswer }: Props) {
  return (
    <Radio.Group
      className={classes.question}
      mod={{ open: !answer }}
      label={TITLES[option]}
      description={message}
      value={answer ?? null}
      onChange={(value) => onAnswer({ [option]: value })}
    >
      {answers.map(({ value, label, example }) => (
        <Radio
          key={value}
          value={value}
          size="xs"
          classNames={{ body: classes.answer, labelWrapper: classes.words, label: classes.label }}
          label={
            <>
              <bdi>{example}</bdi> <span>{label}</span>
            </>
          }
        />
      ))}
    </Radio.Group>
  )
}
