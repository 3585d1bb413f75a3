import { Suspense } from 'react'
import { Outlet } from 'react-router'
import classes from './shell.module.css'

export function Shell() {
  return (
    <div className={classes.shell}>
      <main className={classes.pane}>
        <Suspense>
          <Outlet />
        </Suspense>
      </main>
    </div>
  )
}
