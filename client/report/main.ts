import { formPath, reportPath } from '#shared/protocol/reports.ts'
import { formPage } from './form/form-page.ts'
import { statusPage } from './status/status-page.ts'
import { watchAnswers } from './storage/heal.ts'
import { keepSending } from './storage/outbox.ts'

let shown: AbortController | undefined

function show() {
  const isFirst = !shown
  shown?.abort()
  shown = new AbortController()
  const id = (prefix: string) => location.pathname.slice(prefix.length).split('/')[0] ?? ''
  const page = location.pathname.startsWith(reportPath(''))
    ? statusPage(id(reportPath('')), shown.signal)
    : formPage(id(formPath('')), shown.signal)
  document.body.replaceChildren(page)
  if (isFirst) return
  scrollTo(0, 0)
  page.querySelector('h1')?.focus({ preventScroll: true })
}

addEventListener('popstate', show)
show()
keepSending()
watchAnswers()
