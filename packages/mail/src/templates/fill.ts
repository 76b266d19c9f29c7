import { escapeHtml, joinCss, joinEscaped, joinSrcset, joinUrl } from './escape.ts'
import { contentError, PlaceholderDocument, type Part } from './parts.ts'

// These follow the tokenizer of the HTML standard, as far as it decides where a value stands. The tags are
// synchronous, so they cannot wait for a parser to load. Outlook reads what is inside `<!--[if mso]>` as markup.
const MARKUP = /<!--\[if[^\]>]*]>|<!--(?:-?>|.*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?[a-z][^\t\n\f\r />]*)/gis
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/y
const RAW_TEXT_ELEMENT = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes)$/
const URL_ATTRIBUTE = /^(?:href|src|action|formaction|background|poster|cite|data|ping|xlink:href)$/
const CODE_ATTRIBUTE = /^(?:on.+|srcdoc)$/

/** Turns the markup and the values of one place in a document into markup. */
type Join = (parts: Part[]) => string

/**
 * Joins the parts of an HTML document, escaping each value for where it stands.
 * `escapeText` is for the values that a reader sees: those in text and in `alt`.
 */
export function fillHtml(parts: readonly Part[], escapeText: (text: string) => string = escapeHtml): string {
  return new HtmlFiller(parts, escapeText).fill()
}

class HtmlFiller {
  readonly #document: PlaceholderDocument
  readonly #escapeText: (text: string) => string
  #position = 0
  #output = ''

  constructor(parts: readonly Part[], escapeText: (text: string) => string) {
    this.#document = new PlaceholderDocument(parts)
    this.#escapeText = escapeText
  }

  fill(): string {
    const { source } = this.#document
    if (!this.#document.hasPlaceholder(source)) return source
    const joinText = (parts: Part[]) => joinEscaped(parts, this.#escapeText)
    for (let match = this.#next(MARKUP); match; match = this.#next(MARKUP)) {
      this.#copyTo(match.index, joinText)
      if (match[1] === undefined) this.#copyTo(match.index + match[0].length, joinComment)
      else this.#tag(match[1])
    }
    this.#copyTo(source.length, joinText)
    return this.#output
  }

  #next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position
    return pattern.exec(this.#document.source)
  }

  #copyTo(end: number, join: Join): void {
    this.#output += this.#filled(this.#document.source.slice(this.#position, end), join)
    this.#position = end
  }

  #filled(piece: string, join: Join): string {
    return this.#document.hasPlaceholder(piece) ? join(this.#document.split(piece)) : piece
  }

  #tag(written: string): void {
    const name = this.#filled(written, allowNoValue('the name of a tag'))
    this.#output += `<${name}`
    this.#position += 1 + written.length
    for (let match = this.#next(ATTRIBUTE); match; match = this.#next(ATTRIBUTE)) {
      this.#output += this.#document.hasPlaceholder(match[0]) ? this.#attribute(match) : match[0]
      this.#position += match[0].length
    }
    const kind = name.toLowerCase()
    if (!RAW_TEXT_ELEMENT.test(kind)) return
    const end =
      this.#next(new RegExp(`</${kind}[\\t\\n\\f\\r />]`, 'gi'))?.index ?? this.#document.source.length
    this.#copyTo(end, kind === 'script' ? allowNoValue('a script') : kind === 'style' ? joinCss : joinEscaped)
  }

  #attribute([, space, written = '', doubleQuoted, singleQuoted, unquoted]: RegExpExecArray): string {
    const name = this.#filled(written, allowNoValue('the name of an attribute'))
    const value = doubleQuoted ?? (singleQuoted ?? unquoted)?.replaceAll('"', '&quot;')
    if (value === undefined) return `${space}${name}`
    if (name === '') throw unsafePlace('the name of an attribute')
    // Always written in double quotes: without any, a space in a value would start another attribute.
    return `${space}${name}="${this.#filled(value, this.#joinFor(name.toLowerCase()))}"`
  }

  #joinFor(attribute: string): Join {
    if (CODE_ATTRIBUTE.test(attribute)) return allowNoValue(`the attribute ${attribute}`)
    if (URL_ATTRIBUTE.test(attribute)) return joinUrl
    if (attribute === 'srcset') return joinSrcset
    if (attribute === 'style') return joinCss
    return attribute === 'alt' ? (parts) => joinEscaped(parts, this.#escapeText) : joinEscaped
  }
}

function joinComment(parts: Part[]): string {
  return joinEscaped(parts, (text) => escapeHtml(text).replaceAll('-', '&#45;').replaceAll('!', '&#33;'))
}

/** One that shows nothing may stand anywhere, as in `<td ${isTotal ? html`class="total"` : ''}>`. */
function allowNoValue(place: string): Join {
  return (parts) => {
    if (parts.some((part) => typeof part !== 'string' && part.text !== '')) throw unsafePlace(place)
    return parts.filter((part) => typeof part === 'string').join('')
  }
}

function unsafePlace(place: string): Error {
  return contentError(
    `An html template has a value in ${place}, where no escaping makes it safe. Move it, or use html.raw() if it is trusted.`,
  )
}
