import { Route, Routes } from 'react-router'
import { NotFoundPage } from './not-found-page.tsx'
import { Shell } from './shell.tsx'
import { TrackerRoute } from './tracker-route.tsx'

export function AppRoutes() {
  return (
    <Routes>
      <Route element={<Shell />}>
        <Route path="t/:trackerId" element={<TrackerRoute />} />
        <Route path="*" element={<NotFoundPage />} />
      </Route>
    </Routes>
  )
}
