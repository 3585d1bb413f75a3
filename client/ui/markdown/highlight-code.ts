import type { ElementContent, Root } from 'hast'
import bash from 'highlight.js/lib/languages/bash'
import c from 'highlight.js/lib/languages/c'
import cpp from 'highlight.js/lib/languages/cpp'
import csharp from 'highlight.js/lib/languages/csharp'
import css from 'highlight.js/lib/languages/css'
import diff from 'highlight.js/lib/languages/diff'
import go from 'highlight.js/lib/languages/go'
import ini from 'highlight.js/lib/languages/ini'
import java from 'highlight.js/lib/languages/java'
import javascript from 'highlight.js/lib/languages/javascript'
import json from 'highlight.js/lib/languages/json'
import python from 'highlight.js/lib/languages/python'
import ruby from 'highlight.js/lib/languages/ruby'
import rust from 'highlight.js/lib/languages/rust'
import sql from 'highlight.js/lib/languages/sql'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import yaml from 'highlight.js/lib/languages/yaml'
import { createLowlight } from 'lowlight'
import { visit } from 'unist-util-visit'

/** Colour multiplies the nodes, so a text gets this many characters of it and the rest of its code stays plain. */
const BUDGET_CHARS = 20_000

const lowlight = createLowlight({
  bash,
  c,
  cpp,
  csharp,
  css,
  diff,
  go,
  ini,
  java,
  javascript,
  json,
  python,
  ruby,
  rust,
  sql,
  typescript,
  xml,
  yaml,
})

export function highlightCode(tree: Root) {
  let charsLeft = BUDGET_CHARS
  visit(tree, { tagName: 'code' }, (code) => {
    const language = /^language-([\w+#]+)/.exec(String(code.properties.className))?.[1]
    const [text] = code.children
    if (!language || !lowlight.registered(language)) return
    if (text?.type !== 'text' || text.value.length > charsLeft) return
    charsLeft -= text.value.length
    code.children = lowlight.highlight(language, text.value).children as ElementContent[]
  })
}
