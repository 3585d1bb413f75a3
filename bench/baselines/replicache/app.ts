// The class behind `Replicache`, which alone can be asked when its data is on disk.
import { ReplicacheImpl } from 'replicache/impl'

const isNew = location.search === '?new'
const replicache = new ReplicacheImpl(
  { name: 'bench', pullURL: '/api/pull', pullInterval: null, requestOptions: { minDelayMs: 0 } },
  // It throws if asked to persist while its own timer is doing so.
  { enablePullAndPushInOpen: false, enableScheduledPersist: false },
)

function show(id: string, text: string) {
  const element = document.getElementById(id) as HTMLElement
  element.textContent = text
  element.ariaBusy = 'false'
}

const showCount = (count: number) => show('count', `${count.toLocaleString('en')} issues`)
const readAll = (prefix: string) => replicache.query((tx) => tx.scan({ prefix }).values().toArray())

async function copy() {
  let persisting: Promise<void> | undefined
  while (!(await replicache.query((tx) => tx.get('complete')))) {
    await replicache.pull({ now: true })
    persisting ??= replicache.persist().finally(() => (persisting = undefined))
  }
  await persisting
  await replicache.persist()
  showCount(Number(await replicache.query((tx) => tx.get('copied'))))
  show('status', 'Synced')
}

async function read() {
  showCount((await readAll('issue/')).length)
  show('descriptions', String((await readAll('description/')).length))
}

if (isNew) document.querySelector('button')?.addEventListener('click', copy)
else read()
