import { Modal, Switch } from '@mantine/core'
import { useState } from 'react'
import { setSingleKeys, singleKeysAreOn } from '#client/ui/single-keys.ts'
import classes from './help-dialog.module.css'
import { Keys } from './keys.tsx'
import { SHORTCUTS } from './shortcuts.ts'

export function HelpDialog({ onClose }: { onClose(): void }) {
  const [isOn, setOn] = useState(singleKeysAreOn)
  return (
    <Modal opened onClose={onClose} title="Keyboard shortcuts" size={720} yOffset="8dvh">
      <div className={classes.groups}>
        {Object.entries(SHORTCUTS).map(([name, lines]) => (
          <section key={name} className={classes.group}>
            <h3>{name}</h3>
            <dl>
              {lines.map(([meaning, ...keys]) => (
                <div key={meaning} className={classes.line}>
                  <dt>{meaning}</dt>
                  <dd>
                    {keys.map((each) => (
                      <Keys key={each} keys={each} />
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <Switch
        className={classes.switch}
        label="Single-key shortcuts"
        description="Turn them off on this device if you dictate or press keys by accident. The palette still runs every command."
        checked={isOn}
        onChange={({ currentTarget: { checked } }) => {
          setSingleKeys(checked)
          setOn(checked)
        }}
      />
    </Modal>
  )
}
