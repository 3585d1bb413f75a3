import classes from './issue-number.module.css'

const PROVISIONAL = 'Provisional number: it may change when this issue syncs'

type Props = { number: number; provisional?: boolean }

export function IssueNumber({ number, provisional }: Props) {
  return (
    <span
      className={classes.number}
      data-provisional={provisional || undefined}
      title={provisional ? PROVISIONAL : undefined}
    >
      #{number}
      {provisional && '?'}
    </span>
  )
}
