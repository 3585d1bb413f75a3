import { Input } from '@mantine/core'
import { useId } from 'react'
import type { InputsProps } from '#client/ui/terms/term-editor.ts'
import { COLORS } from '#shared/model/colors.ts'
import classes from './color-input.module.css'

export function ColorInput({ term, onChange }: Omit<InputsProps<{ color: string }>, 'isNew'>) {
  const id = useId()
  const isOwn = !Object.values(COLORS).includes(term.color)
  return (
    <Input.Wrapper label="Colour" labelElement="div" labelProps={{ id }}>
      <div role="radiogroup" aria-labelledby={id} className={classes.swatches}>
        {Object.entries(COLORS).map(([name, color]) => (
          <label key={name} className={classes.swatch} style={{ '--color': color }} title={name}>
            <input
              type="radio"
              name={id}
              aria-label={name}
              checked={color === term.color}
              onChange={() => onChange({ color })}
            />
          </label>
        ))}
        <label
          className={classes.swatch}
          style={isOwn ? { '--color': term.color } : undefined}
          data-own={isOwn || undefined}
          title="Another colour"
        >
          <input
            type="color"
            aria-label="Another colour"
            value={term.color}
            onChange={(event) => onChange({ color: event.currentTarget.value })}
          />
        </label>
      </div>
    </Input.Wrapper>
  )
}
