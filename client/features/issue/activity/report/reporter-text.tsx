import classes from './report.module.css'

/**
 * What passes between a reporter and the team is shown as the reporter sees it, unformatted. A stranger's text
 * thus cannot disguise a link, or load a picture from a host of their own.
 */
export const ReporterText = ({ text }: { text: string }) => (
  <p className={classes.text} dir="auto">
    {text}
  </p>
)
