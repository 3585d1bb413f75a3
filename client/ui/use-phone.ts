import { useMediaQuery } from '@mantine/hooks'

/** The width at which the stylesheets change to the phone's layout. */
export const usePhone = () =>
  useMediaQuery('(max-width: 48em)', undefined, { getInitialValueInEffect: false })
