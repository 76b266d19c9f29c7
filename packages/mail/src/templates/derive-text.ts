import { Parser } from 'htmlparser2'
import { fillHtml } from './fill.ts'
import { Outline, type Part, type Value } from './parts.ts'

const PARAGRAPH = /^(?:p|h[1-6]|table|[uod]l|blockquote|pre|hr|figure|address)$/
const LINE = /^(?:div|tr|li|dt|dd|caption|figcaption|center|section|article|header|footer|main|nav|aside)$/
const UNSEEN = /^(?:title|style|script|template)$/
const HIDDEN_BY_STYLE = /(?:^|;)\s*display\s*:\s*none/i

interface Piece {
  /** The separator or the bullet before the text. */
  readonly lead: string
  readonly text: string
}

interface Element {
  readonly name: string
  readonly attributes: Record<string, string>
  readonly isUnseen: boolean
  readonly isPreformatted: boolean
  /** What each line inside it starts with. */
  readonly indent: string
  /** How many pieces had been written when it opened. */
  readonly start: number
  items: number
}

/** The plain text of an HTML document. Its values come out exactly as they went in, white space included. */
export function deriveText(parts: readonly Part[]): string {
  const values = new Outline<Value>([])
  const writer = new TextWriter(values)
  new Parser(writer).end(fillHtml(parts, (text) => values.placeholder({ text })))
  return joinPieces(writer.pieces)
}

class TextWriter {
  readonly pieces: Piece[] = []
  readonly #values: Outline
  readonly #open: Element[] = [
    { name: '', attributes: {}, isUnseen: false, isPreformatted: false, indent: '', start: 0, items: 0 },
  ]
  // Separators wait for the next piece of text, so that empty elements leave no trace.
  #lineBreaks = 0
  #gap = ''
  #bullet: string | undefined

  constructor(values: Outline) {
    this.#values = values
  }

  get #current(): Element {
    return this.#open.at(-1)!
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    const parent = this.#current
    const isUnseen =
      parent.isUnseen ||
      UNSEEN.test(name) ||
      'hidden' in attributes ||
      HIDDEN_BY_STYLE.test(attributes.style ?? '')
    const bullet = name === 'li' && !isUnseen ? nextBullet(parent) : ''
    const indent = parent.indent + (name === 'blockquote' ? '> ' : ' '.repeat(bullet.length))
    const isPreformatted = parent.isPreformatted || name === 'pre'
    this.#open.push({
      name,
      attributes,
      isUnseen,
      isPreformatted,
      indent,
      start: this.pieces.length,
      items: 0,
    })
    if (isUnseen) return

    this.#separate(name, parent)
    if (bullet) this.#bullet = parent.indent + bullet
    else if (name === 'br') this.#lineBreaks++
    else if (name === 'hr') this.#write('---')
    else if (name === 'img') this.ontext(attributes.alt ?? '')
    else if ((name === 'td' || name === 'th') && this.pieces.length > parent.start) this.#gap = ' | '
  }

  ontext(text: string): void {
    const { isUnseen, isPreformatted } = this.#current
    if (isUnseen) return
    for (const part of this.#values.split(text)) {
      if (typeof part !== 'string') this.#write(part.text)
      else if (isPreformatted) this.#writeApart(part.split(/\r?\n/), () => this.#lineBreaks++)
      else this.#writeApart(part.split(/[\t\n\f\r ]+/), () => (this.#gap ||= ' '))
    }
  }

  onclosetag(): void {
    const { name, attributes, isUnseen, start } = this.#open.pop()!
    if (isUnseen) return
    if (name === 'a')
      this.#writeTarget(
        attributes.href?.trim() ?? '',
        joinPieces(this.pieces.slice(start)).slice(this.pieces[start]?.lead.length),
      )
    if (name === 'li') this.#bullet = undefined
    this.#separate(name, this.#current)
  }

  #separate(name: string, parent: Element): void {
    const count = PARAGRAPH.test(name) ? (parent.name === 'li' ? 1 : 2) : LINE.test(name) ? 1 : 0
    this.#lineBreaks = Math.max(this.#lineBreaks, count)
  }

  #writeTarget(href: string, label: string): void {
    if (
      /^(?:$|#|about:|cid:|data:)/.test(href) ||
      [href, href.replace(/^(?:mailto|tel):/, '')].includes(label.trim())
    )
      return
    this.#gap ||= ' '
    this.#write(label === '' ? href : `(${href})`)
  }

  #writeApart(pieces: string[], separate: () => unknown): void {
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) separate()
      this.#write(piece)
    }
  }

  #write(text: string): void {
    if (text === '') return
    const lineStart = this.#bullet ?? this.#current.indent
    const separator = this.#lineBreaks > 0 ? '\n'.repeat(this.#lineBreaks) + lineStart : this.#gap
    this.pieces.push({ lead: this.pieces.length === 0 ? lineStart : separator, text })
    this.#lineBreaks = 0
    this.#gap = ''
    this.#bullet = undefined
  }
}

function joinPieces(pieces: readonly Piece[]): string {
  return pieces.map(({ lead, text }) => lead + text).join('')
}

function nextBullet(list: Element): string {
  return list.name === 'ol' ? `${(Number(list.attributes.start) || 1) + list.items++}. ` : '- '
}
