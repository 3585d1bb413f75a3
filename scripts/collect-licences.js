import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './run.js'

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/
/** A few packages have their licence only at the end of their README. */
const LICENCE_SECTION = /(?<=^#+ licen[cs]e\s+)\S.*/ims
/** The service worker is bundled outside Vite, from these. */
const WORKBOX = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies']

/** One list for every build that has the plugin. Vite's own `build.license` misses what only workers use. */
export function collectLicences() {
  const folders = new Set(WORKBOX.map((name) => join(ROOT, 'node_modules', name)))
  return {
    plugin: () => ({
      name: 'collect-licences',
      generateBundle(_, bundle) {
        for (const id of Object.values(bundle).flatMap((file) => file.moduleIds ?? [])) {
          const [folder] = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? []
          if (folder) folders.add(folder)
        }
      },
    }),
    write(path) {
      const sections = [...new Set([...folders].map(describe))].sort()
      writeFileSync(path, `${['# Licences of the packages that Cairn bundles', ...sections].join('\n\n')}\n`)
    },
  }
}

function describe(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license = 'see below' } = JSON.parse(read('package.json'))
  const readAll = (pattern) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map((entry) => read(entry.name))
  const files = readAll(/^(licen[cs]e|copying|notice)/i)
  const texts =
    files.length > 0 ? files : readAll(/^readme/i).flatMap((text) => LICENCE_SECTION.exec(text) ?? [])
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n')
}
