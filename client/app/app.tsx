import { MantineProvider } from '@mantine/core'
import { Notifications } from '@mantine/notifications'
import { Suspense } from 'react'
import { BrowserRouter } from 'react-router'
import { SessionProvider } from '#client/features/account/session-provider.tsx'
import { cssVariablesResolver, theme } from '#client/ui/theme/theme.ts'
import classes from './app.module.css'
import { AppRoutes } from './app-routes.tsx'
import { ErrorBoundary } from './error-boundary.tsx'
import { WindowColor } from './window-color.tsx'

export function App() {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariablesResolver} defaultColorScheme="auto">
      <WindowColor />
      <Notifications
        className={classes.notifications}
        position="bottom-right"
        containerWidth={380}
        transitionDuration={120}
      />
      <ErrorBoundary>
        <SessionProvider>
          <BrowserRouter>
            <Suspense>
              <AppRoutes />
            </Suspense>
          </BrowserRouter>
        </SessionProvider>
      </ErrorBoundary>
    </MantineProvider>
  )
}
