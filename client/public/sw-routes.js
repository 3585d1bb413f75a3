// Where the browser allows it, calls to the server pass the service worker by. They would keep an old one busy, and
// a new version cannot take over until the old one is idle.
self.addEventListener('install', (event) => {
  event.addRoutes?.({ condition: { urlPattern: '/api/*' }, source: 'network' })?.catch(() => {})
})
