import { useComputedColorScheme } from '@mantine/core'
import { usePhone } from '#client/ui/use-phone.ts'

const COLORS = {
  light: { canvas: '#f5f5f3', surface: '#ffffff' },
  dark: { canvas: '#0d0e0f', surface: '#16181a' },
}

/** Gives the browser's bar, or the installed app's, the colour of what lies under it. */
export function WindowColor() {
  const colors = COLORS[useComputedColorScheme('light', { getInitialValueInEffect: false })]
  return <meta name="theme-color" content={usePhone() ? colors.surface : colors.canvas} />
}
