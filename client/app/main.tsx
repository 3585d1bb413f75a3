import '@fontsource-variable/inter/wght.css'
import '@mantine/core/styles.layer.css'
import '@mantine/notifications/styles.layer.css'
import '#client/ui/theme/tokens.css'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import * as z from 'zod/mini'
import { session } from '#client/features/account/session-provider.tsx'
import { thisTab } from '#client/store/this-tab.ts'
import { App } from './app.tsx'
import { createRoot } from './create-root.ts'
import { drawFirstScreen } from './draw-first-screen.ts'
import { ignoreRepeatedGestures } from './ignore-repeated-gestures.ts'

// The Content-Security-Policy forbids compiling code, and would report even the attempt.
z.config({ jitless: true })

// Other tabs leave this one's drafts alone only if they know that it is open, whichever page it shows.
thisTab()
ignoreRepeatedGestures()

const root = document.getElementById('root')
if (!root) throw new Error('index.html has no #root.')

const app = (
  <StrictMode>
    <App />
  </StrictMode>
)
const draw = () => flushSync(() => createRoot(root).render(app))
drawFirstScreen(session.get().workspace, draw)
  .then(() => import('#client/features/install/register-service-worker.ts'))
  // If the connection has just dropped, the next visit registers it.
  .then(
    ({ registerServiceWorker }) => registerServiceWorker(),
    () => {},
  )
