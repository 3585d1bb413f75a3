import type { ReactNode } from 'react'
import { CopyButton } from './copy-button.tsx'
import classes from './shown-once.module.css'

type Props = { label: string; value: string; action: string; children: ReactNode }

function takeFocus(field: HTMLInputElement | null) {
  field?.focus()
  field?.scrollTo(0, 0)
}

/** A secret that the server keeps only as a hash, ready to be copied. */
export const ShownOnce = ({ label, value, action, children }: Props) => (
  <div className={classes.box}>
    <input
      ref={takeFocus}
      aria-label={label}
      readOnly
      value={value}
      onFocus={(event) => event.currentTarget.select()}
    />
    <CopyButton text={value} label={action} />
    <p className={classes.note}>{children}</p>
  </div>
)
