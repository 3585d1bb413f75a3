import '@mantine/core/styles.layer.css'
import { MantineProvider, Title } from '@mantine/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { Dexie } from 'dexie'
import { StrictMode } from 'react'
import { BrowserRouter, Route, Routes } from 'react-router'
import * as z from 'zod/mini'
import { createRoot } from '../../../client/app/create-root.ts'

// Each library is used, or the bundler would leave it out. The database is never opened.
const { name } = z.object({ name: z.string() }).parse({ name: new Dexie('Shell').name })

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <MantineProvider>
      <QueryClientProvider client={new QueryClient()}>
        <BrowserRouter>
          <Routes>
            <Route index element={<Title>{name}</Title>} />
          </Routes>
        </BrowserRouter>
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
)
