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

/** A line of the sidebar that leads somewhere. Where several lines share a path, `current` tells them apart. */
export const NavItem = ({
  to,
  state,
  current = true,
  ...content
}: Parts & { to: string; state?: object; current?: boolean }) => (
  <NavLink className={classes.item} to={to} state={state} aria-current={current && 'page'}>
    {parts(content)}
  </NavLink>
)

/** A line of the sidebar that does something. */
export const NavButton = ({ icon, children, marks, ...props }: Parts & ComponentProps<'button'>) => (
  <button type="button" {...props} className={classes.item}>
    {parts({ icon, children, marks })}
  </button>
)
