import '@fontsource-variable/inter/wght.css'
import '@mantine/core/styles.layer.css'
import '@mantine/notifications/styles.layer.css'
import '#client/ui/theme/tokens.css'
import { StrictMode } from 'react'
import * as z from 'zod/mini'
import { session } from '#client/features/account/session-provider.tsx'
import { registerServiceWorker } from '#client/features/install/register-service-worker.ts'
import { App } from './app.tsx'
import { createRoot } from './create-root.ts'
import { firstData } from './first-data.ts'

// The Content-Security-Policy forbids compiling code, and would report even the attempt.
z.config({ jitless: true })

const root = document.getElementById('root')
if (!root) throw new Error('index.html has no #root.')

firstData(session.get().workspace, location.pathname).then(() => {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
  registerServiceWorker()
})
