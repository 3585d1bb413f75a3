import { basename } from 'node:path'
import { firstLoadGroups } from './first-load-groups.js'

/** Each classic script leaves its exports here, under its file's name. */
const EXPORTS = 'self.cairnScripts'
const PAGE_SCRIPT = /<script type="module"[^>]* src="\/([^"]+)"><\/script>/
const PRELOAD = /\s*<link rel="modulepreload"[^>]* href="\/([^"]+)">/g

/**
 * A Vite plugin that turns the modules which `index.html` starts with into classic scripts. Chromium compiles those
 * once, as the service worker stores them, but compiles a module from there again at every start. Other chunks stay
 * modules, and can only import values that never change.
 */
export function classicFirstLoad() {
  let classic = []
  const resolveDependencies = (_, files) => files.filter((file) => !classic.includes(file))
  const build = {
    modulePreload: { polyfill: false, resolveDependencies },
    rolldownOptions: { output: { codeSplitting: { groups: firstLoadGroups() } } },
  }

  function findClassic(_, bundle) {
    const { fileName } = Object.values(bundle).find(({ isEntry, name }) => isEntry && name === 'index')
    classic = inRunningOrder(bundle, fileName)
  }

  function convert(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.fileName.endsWith('.html')) file.source = withClassicTags(file.source, bundle, classic)
      if (file.type === 'chunk') file.code = rewrite(file, this.parse(file.code), classic)
    }
    for (const id of classic.flatMap((file) => bundle[file].moduleIds)) {
      if (/^export let /m.test(this.getModuleInfo(id)?.code))
        this.error(`${id} exports a value that changes.`)
    }
  }

  return [
    { name: 'find-first-load', apply: 'build', config: () => ({ build }), generateBundle: findClassic },
    { name: 'classic-first-load', apply: 'build', generateBundle: { order: 'post', handler: convert } },
  ]
}

const inRunningOrder = (bundle, file) => [
  ...new Set([...bundle[file].imports.flatMap((each) => inRunningOrder(bundle, each)), file]),
]

const withClassicTags = (html, bundle, classic) =>
  html
    .replace(PRELOAD, (tag, file) => (classic.includes(file) ? '' : tag))
    .replace(PAGE_SCRIPT, (tag, entry) =>
      inRunningOrder(bundle, entry)
        .filter((file) => classic.includes(file))
        .map((file) => `<script defer src="/${file}"></script>`)
        .concat(classic.includes(entry) ? [] : tag)
        .join('\n    '),
    )

function rewrite({ fileName, code }, { body }, classic) {
  const slotOf = (file) => `${EXPORTS}[${JSON.stringify(basename(file))}]`
  const isClassic = (file) => classic.some((each) => basename(each) === basename(file))
  const pairs = (specifiers, key) => specifiers.map((each) => `${each[key].name}:${each.local.name}`).join()

  function replacementFor({ type, source, specifiers }) {
    if (type === 'ImportDeclaration' && isClassic(source.value))
      return `const{${pairs(specifiers, 'imported')}}=${slotOf(source.value)};`
    if (type === 'ExportNamedDeclaration' && isClassic(fileName))
      return `${slotOf(fileName)}={${pairs(specifiers, 'exported')}};`
  }

  const linked = body.reduceRight((text, node) => {
    const replacement = replacementFor(node)
    return replacement ? text.slice(0, node.start) + replacement + text.slice(node.end) : text
  }, code)
  if (!isClassic(fileName)) return linked
  const script = linked.replaceAll('import.meta', 'importMeta')
  return `"use strict";${EXPORTS}??={};(function(importMeta){${script}\n})({url:document.currentScript.src})`
}
