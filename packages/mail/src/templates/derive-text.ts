import { Parser } from 'htmlparser2'
import { fillHtml } from './fill.ts'
import { PlaceholderDocument, type Part, type Value } from './parts.ts'

const PARAGRAPH_ELEMENT = /^(?:p|h[1-6]|table|[uod]l|blockquote|pre|hr|figure|address)$/
const LINE_ELEMENT =
  /^(?:div|tr|li|dt|dd|caption|figcaption|center|section|article|header|footer|main|nav|aside)$/
const HIDDEN_ELEMENT = /^(?:title|style|script|template)$/
const HIDDEN_BY_STYLE = /(?:^|;)\s*display\s*:\s*none/i

interface Piece {
  /** The separator or the bullet before the text. */
  readonly prefix: string
  readonly text: string
}

interface Element {
  readonly name: string
  readonly attributes: Record<string, string>
  readonly isHidden: boolean
  readonly isPreformatted: boolean
  /** What each line inside it starts with. */
  readonly indent: string
  /** How many pieces had been written when it opened. */
  readonly start: number
  itemCount: number
}

/** The plain text of an HTML document. Its values come out exactly as they went in, white space included. */
export function deriveText(parts: readonly Part[]): string {
  const values = new PlaceholderDocument<Value>([])
  const writer = new TextWriter(values)
  new Parser(writer).end(fillHtml(parts, (text) => values.placeholder({ text })))
  return joinPieces(writer.pieces)
}

class TextWriter {
  readonly pieces: Piece[] = []
  readonly #values: PlaceholderDocument
  readonly #open: Element[] = [
    { name: '', attributes: {}, isHidden: false, isPreformatted: false, indent: '', start: 0, itemCount: 0 },
  ]
  // Separators wait for the next piece of text, so that empty elements add nothing.
  #lineBreaks = 0
  #inlineSeparator = ''
  #bullet: string | undefined

  constructor(values: PlaceholderDocument) {
    this.#values = values
  }

  get #current(): Element {
    return this.#open.at(-1)!
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    const parent = this.#current
    const isHidden =
      parent.isHidden ||
      HIDDEN_ELEMENT.test(name) ||
      'hidden' in attributes ||
      HIDDEN_BY_STYLE.test(attributes.style ?? '')
    const bullet = name === 'li' && !isHidden ? nextBullet(parent) : ''
    const indent = parent.indent + (name === 'blockquote' ? '> ' : ' '.repeat(bullet.length))
    const isPreformatted = parent.isPreformatted || name === 'pre'
    this.#open.push({
      name,
      attributes,
      isHidden,
      isPreformatted,
      indent,
      start: this.pieces.length,
      itemCount: 0,
    })
    if (isHidden) return

    this.#separate(name, parent)
    if (bullet) this.#bullet = parent.indent + bullet
    else if (name === 'br') this.#lineBreaks++
    else if (name === 'hr') this.#write('---')
    else if (name === 'img') this.ontext(attributes.alt ?? '')
    else if ((name === 'td' || name === 'th') && this.pieces.length > parent.start)
      this.#inlineSeparator = ' | '
  }

  ontext(text: string): void {
    const { isHidden, isPreformatted } = this.#current
    if (isHidden) return
    for (const part of this.#values.split(text)) {
      if (typeof part !== 'string') this.#write(part.text)
      else if (isPreformatted) this.#writeSeparated(part.split(/\r?\n/), () => this.#lineBreaks++)
      else this.#writeSeparated(part.split(/[\t\n\f\r ]+/), () => (this.#inlineSeparator ||= ' '))
    }
  }

  onclosetag(): void {
    const { name, attributes, isHidden, start } = this.#open.pop()!
    if (isHidden) return
    if (name === 'a')
      this.#writeLinkTarget(
        attributes.href?.trim() ?? '',
        joinPieces(this.pieces.slice(start)).slice(this.pieces[start]?.prefix.length),
      )
    if (name === 'li') this.#bullet = undefined
    this.#separate(name, this.#current)
  }

  #separate(name: string, parent: Element): void {
    this.#lineBreaks = Math.max(this.#lineBreaks, lineBreaksAround(name, parent))
  }

  #writeLinkTarget(href: string, label: string): void {
    if (
      /^(?:$|#|about:|cid:|data:)/.test(href) ||
      [href, href.replace(/^(?:mailto|tel):/, '')].includes(label.trim())
    )
      return
    this.#inlineSeparator ||= ' '
    this.#write(label === '' ? href : `(${href})`)
  }

  #writeSeparated(pieces: string[], separate: () => unknown): void {
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) separate()
      this.#write(piece)
    }
  }

  #write(text: string): void {
    if (text === '') return
    const lineStart = this.#bullet ?? this.#current.indent
    const separator = this.#lineBreaks > 0 ? '\n'.repeat(this.#lineBreaks) + lineStart : this.#inlineSeparator
    this.pieces.push({ prefix: this.pieces.length === 0 ? lineStart : separator, text })
    this.#lineBreaks = 0
    this.#inlineSeparator = ''
    this.#bullet = undefined
  }
}

function lineBreaksAround(name: string, parent: Element): number {
  if (PARAGRAPH_ELEMENT.test(name)) return parent.name === 'li' ? 1 : 2
  return LINE_ELEMENT.test(name) ? 1 : 0
}

function joinPieces(pieces: readonly Piece[]): string {
  return pieces.map(({ prefix, text }) => prefix + text).join('')
}

function nextBullet(list: Element): string {
  return list.name === 'ol' ? `${(Number(list.attributes.start) || 1) + list.itemCount++}. ` : '- '
}
