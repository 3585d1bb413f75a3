import { type CSSVariablesResolver, colorsTuple, createTheme } from '@mantine/core'
import classes from './theme.module.css'

export const SANS = "'Inter Variable', system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif"

const shades = (hexes: string) => colorsTuple(hexes.split(' '))

const input = {
  classNames: { input: classes.input, label: classes.label, description: classes.note, error: classes.note },
}
const instant = { transitionProps: { duration: 0 } }

export const theme = createTheme({
  primaryColor: 'tarn',
  primaryShade: { light: 7, dark: 6 },
  colors: {
    tarn: shades('#ebf7f7 #d5eeee #abdcde #7ccbd0 #55bcc3 #2b9ba3 #127d85 #0e7178 #0b5e64 #094a4f'),
    gray: shades('#f8f8f7 #f1f1ef #e9e9e6 #dfdfdc #cbcbc7 #a3a4a2 #65686a #4b4e50 #333638 #1c1e20'),
    dark: shades('#e6e8e9 #c0c4c6 #999fa3 #6d7377 #303437 #272a2d #1e2123 #16181a #111314 #0d0e0f'),
    red: shades('#fdf1f0 #fbe0de #f6c0bc #f49d97 #f0827b #df5a52 #c93a32 #bb312a #a02822 #83201b'),
  },
  black: '#1c1e20',
  fontFamily: SANS,
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  fontWeights: { regular: '400', medium: '500', bold: '600' },
  headings: {
    fontFamily: SANS,
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.5rem' },
      h2: { fontSize: '1.125rem' },
      h3: { fontSize: '1rem' },
      h4: { fontSize: '0.875rem' },
    },
  },
  radius: { xs: '0.1875rem', sm: '0.3125rem', md: '0.4375rem', lg: '0.75rem', xl: '2rem' },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  activeClassName: '',
  components: {
    ActionIcon: {
      defaultProps: { variant: 'subtle', color: 'gray' },
      classNames: { root: classes.actionIcon },
    },
    Button: { classNames: { root: classes.button, section: classes.buttonSection } },
    Input: input,
    InputWrapper: input,
    Menu: {
      defaultProps: { ...instant, offset: 4, withInitialFocusPlaceholder: false },
      classNames: { dropdown: classes.dropdown, item: classes.item, itemSection: classes.itemSection },
    },
    Combobox: { classNames: { dropdown: classes.dropdown, option: classes.item } },
    Popover: { defaultProps: { ...instant, offset: 4 }, classNames: { dropdown: classes.dropdown } },
    Modal: {
      defaultProps: {
        radius: 'lg',
        padding: 'lg',
        yOffset: '12dvh',
        xOffset: 12,
        transitionProps: { transition: 'fade', duration: 90 },
        closeButtonProps: { 'aria-label': 'Dismiss' },
      },
      classNames: {
        overlay: classes.overlay,
        content: classes.dialog,
        header: classes.dialogHeader,
        title: classes.dialogTitle,
      },
    },
    Drawer: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } },
      classNames: { overlay: classes.overlay, title: classes.dialogTitle },
    },
    Notification: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } },
      classNames: { root: classes.notification, description: classes.notificationText },
    },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs' } },
  },
})

const shared = {
  '--mantine-color-text': 'var(--cairn-text)',
  '--mantine-color-dimmed': 'var(--cairn-text-muted)',
  '--mantine-color-placeholder': 'var(--cairn-text-muted)',
  '--mantine-color-default-border': 'var(--cairn-border-strong)',
  '--mantine-color-anchor': 'var(--cairn-accent-text)',
  '--mantine-color-error': 'var(--cairn-danger)',
}

/** Mantine's own variables follow those of tokens.css. */
export const cssVariablesResolver: CSSVariablesResolver = () => ({
  variables: {},
  light: shared,
  dark: shared,
})
