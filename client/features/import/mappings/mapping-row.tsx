import { NativeSelect, type NativeSelectProps } from '@mantine/core'
import classes from './mappings.module.css'

type Props = {
  name: string
  /** Names the select, where the name alone would not say what it is for. */
  label?: string
  detail?: string
  data: NativeSelectProps['data']
  value: string
  onChange(value: string): void
}

/** The browser's own select stays light in their hundreds, and is the best picker on a phone. */
export function MappingRow({ name, label = name, detail, data, value, onChange }: Props) {
  return (
    <div className={classes.row}>
      <div className={classes.source}>
        <bdi title={name}>{name}</bdi>
        {detail && <bdi title={detail}>{detail}</bdi>}
      </div>
      <NativeSelect
        aria-label={label}
        classNames={{ input: classes.select }}
        data={data}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  )
}
