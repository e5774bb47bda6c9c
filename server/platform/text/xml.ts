import { SaxesParser } from 'saxes'
import { enforce } from '../file-limits.ts'
import { unreadable } from './unreadable.ts'

export class XmlElement {
  text = ''
  readonly children: XmlElement[] = []

  /** Without its namespace prefix. */
  readonly name: string

  constructor(
    private readonly tag: string,
    readonly attributes: Record<string, string | undefined>,
    readonly parent: XmlElement | null,
    readonly line: number,
  ) {
    this.name = tag.slice(tag.indexOf(':') + 1)
  }

  get namespace(): string | undefined {
    return this.#inherited(this.tag === this.name ? 'xmlns' : `xmlns:${this.tag.split(':')[0]}`)
  }

  #inherited(attribute: string): string | undefined {
    return this.attributes[attribute] ?? (this.parent ? this.parent.#inherited(attribute) : undefined)
  }

  /** The first element down a path of names. */
  at(...path: string[]): XmlElement | undefined {
    return path.reduce<XmlElement | undefined>(
      (element, name) => element?.children.find((child) => child.name === name),
      this,
    )
  }

  /** The trimmed text down a path, or undefined when there is none. */
  textAt(...path: string[]): string | undefined {
    return this.at(...path)?.text.trim() || undefined
  }

  /** Every element down a path. */
  all(...path: string[]): XmlElement[] {
    return path.reduce<XmlElement[]>(
      (elements, name) => elements.flatMap(({ children }) => children.filter((child) => child.name === name)),
      [this],
    )
  }
}

/** The name of the root element, or null when the text does not start as XML. */
export function rootName(head: string): string | null {
  const body = head.replace(/<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(\[[^\]]*\])?\s*>/gi, '')
  return /^\s*<(?:[\w.-]+:)?([\w.-]+)/.exec(body)?.[1] ?? null
}

/**
 * Yields each element that is a record, by its name or by a test, as it closes, and then forgets it, so memory does not grow
 * with the file. What came before it, such as a statement's header, is there through `parent`.
 */
export async function* xmlRecords(
  text: AsyncIterable<string>,
  records: readonly string[] | ((element: XmlElement) => boolean),
): AsyncIterable<XmlElement> {
  const parser = new SaxesParser()
  const ready: XmlElement[] = []
  const heldAtOpening: number[] = []
  let current: XmlElement | null = null
  let lastOpened: XmlElement | null = null
  let held = 0
  let lastTagAt = 0
  const addText = (piece: string): void => {
    // The space between a million entries would add up, and keep the pieces it was cut from alive.
    if (current && current === lastOpened) current.text += piece
  }

  parser.on('error', ({ message }) => unreadable(parser.line, explain(message)))
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) unreadable(parser.line, 'XML entity declarations are not allowed')
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({ name, attributes }) => {
    current = new XmlElement(name, attributes, current, parser.line)
    lastOpened = current
    enforce('nesting', heldAtOpening.push(held))
    enforce('entrySize', ++held)
    lastTagAt = parser.position
  })
  parser.on('closetag', () => {
    if (!current) return
    const heldBefore = heldAtOpening.pop() ?? 0
    if (typeof records === 'function' ? records(current) : records.includes(current.name)) {
      ready.push(current)
      held = heldBefore
    } else {
      current.parent?.children.push(current)
    }
    current = current.parent
  })

  let written = 0
  for await (const piece of text) {
    // Blank lines before the declaration are not XML, but people's files have them.
    const body = written ? piece : piece.trimStart()
    parser.write(body)
    written += body.length
    enforce('lineLength', written - lastTagAt)
    yield* ready.splice(0)
  }
  parser.close()
}

function explain(error: string): string {
  const cause = error.replace(/^\d+:\d+: /, '').replace(/\.$/, '')
  return /unclosed tag|unexpected end/.test(cause)
    ? `The file is cut short (${cause})`
    : `Not valid XML (${cause})`
}
