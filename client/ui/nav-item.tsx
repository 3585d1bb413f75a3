import type { ComponentProps, ReactNode } from 'react'
import { NavLink } from 'react-router'
import classes from './nav-item.module.css'

type Parts = { icon: ReactNode; children: string; marks?: ReactNode }

const parts = ({ icon, children, marks }: Parts) => (
  <>
    <span className={classes.icon}>{icon}</span>
    <bdi className={classes.name}>{children}</bdi>
    {marks}
  </>
)

/** A line of the sidebar that leads somewhere. */
export const NavItem = ({ to, state, ...content }: Parts & { to: string; state?: object }) => (
  <NavLink className={classes.item} to={to} state={state}>
    {parts(content)}
  </NavLink>
)

/** A line of the sidebar that does something. */
export const NavButton = ({ icon, children, ...props }: Parts & ComponentProps<'button'>) => (
  <button type="button" {...props} className={classes.item}>
    {parts({ icon, children })}
  </button>
)
