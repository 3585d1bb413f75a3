// The build puts this in React's own script, so that React is loaded from there: see scripts/classic-first-load.js.
import { createRoot as create } from 'react-dom/client'

export const createRoot = create
