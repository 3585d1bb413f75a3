import { useEffect } from 'react'
import { Marked } from '#client/ui/marked.tsx'
import { fold } from '#shared/text/fold.ts'
import { Keys } from './keys.tsx'
import type { PaletteSection, ResultsProps } from './palette-entry.ts'
import classes from './palette-list.module.css'

type Props = ResultsProps & {
  sections: PaletteSection[]
  /** No entry that is still on its way could come first. Until then, Enter waits. */
  settled: boolean
}

const reveal = (option: HTMLElement | null) => void option?.scrollIntoView({ block: 'nearest' })

export function PaletteList(props: Props) {
  const { sections, settled, search, moves, submitted, listId, onActive, onMove, onRun } = props
  const needles = fold(search).match(/\S+/g) ?? []
  const entries = sections.flatMap((section) => section.entries)
  const active = entries.at(moves % entries.length)
  const idOf = (index: number) => `${listId}-${index}`
  const activeId = active && idOf(entries.indexOf(active))

  useEffect(() => onActive(activeId), [onActive, activeId])
  useEffect(() => {
    if (!submitted || !settled) return
    if (active) onRun(active.run)
    else onMove(0)
  })

  return (
    <>
      <div id={listId} role="listbox" aria-label="Results" aria-busy={!settled} className={classes.list}>
        {sections.map(({ name, entries: own }) => (
          // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldset
          <div key={name} role="group" aria-label={name}>
            <div className={classes.heading} aria-hidden>
              {name}
            </div>
            {own.map((entry) => {
              const index = entries.indexOf(entry)
              return (
                // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the box keeps the focus and takes the keys
                <div
                  key={index}
                  id={idOf(index)}
                  ref={entry === active ? reveal : undefined}
                  role="option"
                  aria-selected={entry === active}
                  className={classes.entry}
                  onMouseMove={() => entry !== active && onMove(index)}
                  onClick={() => onRun(entry.run)}
                >
                  <span className={classes.icon}>{entry.icon}</span>
                  {entry.lead}
                  <bdi className={classes.title}>
                    <Marked text={entry.title} needles={needles} />
                  </bdi>
                  {entry.detail && <bdi className={classes.detail}>{entry.detail}</bdi>}
                  {entry.key && (
                    <span className={classes.keys}>
                      <Keys keys={entry.key} />
                    </span>
                  )}
                </div>
              )
            })}
          </div>
        ))}
      </div>
      {settled && entries.length === 0 && (
        <p role="status" className={classes.nothing}>
          No command or issue matches. Try fewer words.
        </p>
      )}
    </>
  )
}
