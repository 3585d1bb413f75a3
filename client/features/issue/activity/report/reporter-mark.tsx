import { IconArrowDownLeft, IconArrowUpRight } from '@tabler/icons-react'
import classes from './report.module.css'

export const ReporterMark = ({ direction }: { direction: 'to' | 'from' }) => (
  <small className={classes.mark}>
    {direction === 'to' ? <IconArrowUpRight size={13} /> : <IconArrowDownLeft size={13} />}
    {direction === 'to' ? 'To the reporter' : 'From the reporter'}
  </small>
)
