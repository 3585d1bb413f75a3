import type { ComponentType } from 'react'
import { hasRole } from '#shared/model/person.ts'
import { findDefinition } from '#shared/operations/registry.ts'
import type { TermKind, TermOf } from '#shared/operations/tracker/term-kinds.ts'
import { useTracker } from '../data/workspace-context.ts'

export type InputsProps<T> = {
  term: T
  isNew: boolean
  /** An optional property that was emptied is set to undefined. */
  onChange(changes: Partial<T>): void
}

/** How one kind of term is edited. Every form starts with the name, and `Inputs` adds the rest. */
export type TermEditor<Kind extends TermKind> = {
  kind: Kind
  exampleName: string
  Inputs: ComponentType<InputsProps<TermOf<Kind>>>
}

/** The role that this kind's operations ask for. */
export const roleToEdit = (kind: TermKind) =>
  findDefinition(`${kind}.edit`)?.role === 'editor' ? 'editor' : 'owner'

export const useCanEdit = (kind: TermKind) => hasRole(useTracker().role, roleToEdit(kind))
