import { escapeCss, escapeHtml, joinEscaped, joinUrl } from './escape.ts'
import { contentError, Outline, type Part } from './parts.ts'

// These follow the tokenizer of the HTML standard, as far as it decides where a value stands. The tags are
// synchronous, so they cannot wait for a parser to load. Outlook reads what is inside `<!--[if mso]>` as markup.
const MARKUP = /<!--\[if[^\]>]*]>|<!--(?:-?>|.*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?[a-z][^\t\n\f\r />]*)/gis
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/y
const HOLDS_NO_TAGS = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes)$/
const HOLDS_URL = /^(?:href|src|srcset|action|formaction|background|poster|cite|data|ping|xlink:href)$/
const HOLDS_CODE = /^(?:on.+|srcdoc)$/

/**
 * Joins the parts of an HTML document, escaping each value for where it stands.
 * `escapeText` is for the values that a reader sees: those in text and in `alt`.
 */
export function fillHtml(parts: readonly Part[], escapeText: (text: string) => string = escapeHtml): string {
  return new Filler(parts, escapeText).fill()
}

class Filler {
  readonly #outline: Outline
  readonly #escapeText: (text: string) => string
  #position = 0
  #output = ''

  constructor(parts: readonly Part[], escapeText: (text: string) => string) {
    this.#outline = new Outline(parts)
    this.#escapeText = escapeText
  }

  fill(): string {
    const { source } = this.#outline
    if (!this.#outline.hasHole(source)) return source
    for (let match = this.#next(MARKUP); match; match = this.#next(MARKUP)) {
      this.#copyTo(match.index, this.#escapeText)
      if (match[1] === undefined) this.#copyTo(match.index + match[0].length, escapeComment)
      else this.#tag(match[1].toLowerCase())
    }
    this.#copyTo(source.length, this.#escapeText)
    return this.#output
  }

  #next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position
    return pattern.exec(this.#outline.source)
  }

  #copyTo(end: number, escape: (text: string) => string): void {
    const piece = this.#outline.source.slice(this.#position, end)
    this.#output += this.#outline.hasHole(piece) ? joinEscaped(this.#outline.split(piece), escape) : piece
    this.#position = end
  }

  #tag(name: string): void {
    this.#copyTo(this.#position + 1 + name.length, refuse('the name of a tag'))
    for (let match = this.#next(ATTRIBUTE); match; match = this.#next(ATTRIBUTE)) {
      this.#output += this.#outline.hasHole(match[0]) ? this.#attribute(match) : match[0]
      this.#position += match[0].length
    }
    if (!HOLDS_NO_TAGS.test(name)) return
    const end =
      this.#next(new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'))?.index ?? this.#outline.source.length
    this.#copyTo(end, name === 'script' ? refuse('a script') : name === 'style' ? escapeCss : escapeHtml)
  }

  #attribute([, space, name = '', doubleQuoted, singleQuoted, unquoted]: RegExpExecArray): string {
    if (this.#outline.hasHole(name)) refuse('the name of an attribute')()
    const kind = name.toLowerCase()
    if (HOLDS_CODE.test(kind)) refuse(`the attribute ${name}`)()
    // Always written in double quotes: without any, a space in a value would start another attribute.
    const parts = this.#outline.split(doubleQuoted ?? (singleQuoted ?? unquoted!).replaceAll('"', '&quot;'))
    const escape = kind === 'style' ? escapeCss : kind === 'alt' ? this.#escapeText : escapeHtml
    return `${space}${name}="${HOLDS_URL.test(kind) ? joinUrl(parts) : joinEscaped(parts, escape)}"`
  }
}

function escapeComment(text: string): string {
  return escapeHtml(text).replaceAll('-', '&#45;').replaceAll('!', '&#33;')
}

function refuse(place: string): () => never {
  return () => {
    throw contentError(
      `An html template has a value in ${place}, where no escaping makes it safe. Move it, or use html.raw() if it is trusted.`,
    )
  }
}
