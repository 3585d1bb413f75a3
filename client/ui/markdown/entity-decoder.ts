import { characterEntities } from 'character-entities'

/**
 * The parser's browser build decodes `&amp;` and the like by writing them into an element, and a worker has no
 * elements. This stands in for that one use, and must be imported before the parser.
 */
class EntityDecoder {
  textContent = ''

  set innerHTML(reference: string) {
    const name = reference.slice(1, -1)
    this.textContent = (Object.hasOwn(characterEntities, name) && characterEntities[name]) || reference
  }
}

Object.assign(globalThis, { document: { createElement: () => new EntityDecoder() } })
