import { useEffect, useState } from 'react'
import { formatBytes } from '#shared/files/format-bytes.ts'
import classes from './panel.module.css'

async function readFacts() {
  const [{ usage = 0, quota = 0 }, isPersistent] = await Promise.all([
    navigator.storage.estimate(),
    navigator.storage.persisted(),
  ])
  return { use: `${formatBytes(usage)} of ${formatBytes(quota)}`, isPersistent }
}

export function StorageFacts() {
  const [facts, setFacts] = useState<Awaited<ReturnType<typeof readFacts>>>()
  useEffect(() => {
    readFacts().then(setFacts, () => setFacts({ use: 'This browser does not say', isPersistent: false }))
  }, [])
  if (!facts) return null

  return (
    <dl className={classes.facts}>
      <dt>In use</dt>
      <dd>{facts.use}</dd>
      <dt>Persistence</dt>
      <dd>
        {facts.isPersistent ? 'Granted' : 'Not granted'}
        <p className={classes.detail}>
          {facts.isPersistent
            ? 'The browser keeps this data until you clear it.'
            : 'The browser may clear this data when space runs low, and unsynced work would go with it. Installing Cairn usually prevents that.'}
        </p>
      </dd>
      {!isSecureContext && (
        <>
          <dt>Offline</dt>
          <dd>Opening Cairn offline needs HTTPS or localhost.</dd>
        </>
      )}
    </dl>
  )
}
