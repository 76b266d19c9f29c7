import { contentError, type Part, type Value } from './parts.ts'

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

export function escapeHtml(text: string): string {
  return text.replaceAll(/[&<>"']/g, (character) => ENTITIES[character]!)
}

const COLOUR_FUNCTION = /^(?:rgb|hsl)a?\([\d\s.,%/]*\)$/i

/** Leaves a colour, a length or a keyword as it is. Nothing else can end a declaration or call `url()`. */
function escapeCss(text: string): string {
  if (COLOUR_FUNCTION.test(text)) return text
  return text.replaceAll(
    /[^\w #%.,+\u0080-\uffff-]/g,
    (character) => `\\${character.charCodeAt(0).toString(16)} `,
  )
}

/** The `>` is the end of `<style>`. The `;` of a character reference ends nothing. */
const BEFORE_DECLARATION = /(?:[{}>]|(?<!&#?\w+);)\s*$/

/** A `style` attribute or a style sheet. Declarations in a value are refused: escaped, they would just not work. */
export function joinCss(parts: readonly Part[]): string {
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string' || !part.text.includes(':')) continue
    const before = parts
      .slice(0, index)
      .map((earlier) => (typeof earlier === 'string' ? earlier : 'value'))
      .join('')
    if (before.trim() === '' || BEFORE_DECLARATION.test(before)) {
      throw contentError(
        'An html template has whole CSS declarations in a value, which may only be one CSS value. Use html.raw() if they are trusted.',
      )
    }
  }
  return joinEscaped(parts, escapeCss)
}

/** Joins markup and escaped values, such that `<` or `&` just before a value cannot combine with it. */
export function joinEscaped(parts: readonly Part[], escape: (text: string) => string = escapeHtml): string {
  return parts
    .map((part, index) => {
      if (typeof part !== 'string') return escape(part.text)
      return index === parts.length - 1 ? part : part.replace(/<(?=\/?$)|&(?=#?\w*$)/, escapeHtml)
    })
    .join('')
}

const SCHEME = /^([a-z][a-z\d+.-]*):/i
const HARMLESS_SCHEME = /^(?:https?|mailto|tel|sms|cid)$/i
const SCRIPT_SCHEME = /^(?:javascript|vbscript)$/i
const IMAGE_DATA = /^data:image\/(?:png|gif|jpeg|webp|avif)[;,]/i
const INSIDE_HOST = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*$/i
const AFTER_HOST = /^[^/]*\/\/(?:[^.]*\..*[a-z\d]|localhost(?::\d+)?)$/i

/** The value of a URL attribute. A value at its start is a URL, and a later one is one component of it. */
export function joinUrl(parts: readonly Part[]): string {
  let url = ''
  const encoded = parts.map((part, index): Part => {
    const text =
      typeof part === 'string' ? part : encodeAfter(url.trim(), part, typeof parts[index - 1] === 'object')
    url += text
    return typeof part === 'string' ? part : { text }
  })
  return isHarmless(url, typeof parts[0] === 'string' ? parts[0] : '')
    ? joinEscaped(encoded)
    : 'about:invalid'
}

/** A list of URLs, each with its size. Only a comma of the template's own starts the next one. */
export function joinSrcset(parts: readonly Part[]): string {
  const images: Part[][] = [[]]
  for (const part of parts) {
    const [rest, ...next] = typeof part === 'string' ? part.split(/,\s+|(?<=\d[wx]),/) : [part]
    images.at(-1)!.push(rest!)
    images.push(...next.map((start) => [start]))
  }
  return images.map(joinUrl).join(', ')
}

function encodeAfter(before: string, { text, isQuery }: Value, followsValue: boolean): string {
  if (before === '' || text === '') return text
  if (isQuery && /(?:[?&]|&amp;)$/.test(before)) return text
  if (/^(?:tel|sms):$/i.test(before) && /^\+?[\d ().-]+$/.test(text)) return text.replaceAll(' ', '')
  if (/^data:[^,]*;base64,/i.test(before) && /^[\w+/=]*$/.test(text)) return text
  const component = encodeURIComponent(text.toWellFormed())
  if (INSIDE_HOST.test(before)) {
    if (/^[/?#]/.test(text) && (followsValue || AFTER_HOST.test(before))) return text
    // Appended to a whole host name, `.evil.example` would lead to another site.
    return AFTER_HOST.test(before) ? `/${component}` : component.replace(/%3A(?=\d+$)/, ':')
  }
  const isPathAfterBase = followsValue && text.startsWith('/') && !/[?#]/.test(before)
  return isPathAfterBase ? text : component.replaceAll('%40', '@')
}

/** A scheme that the template spells out, such as that of an app, is the author's choice. */
function isHarmless(url: string, literalStart: string): boolean {
  // Browsers skip these characters, so `java\nscript:` runs.
  const compact = url.replaceAll(/[\p{Cc} ]/gu, '')
  const scheme = SCHEME.exec(compact)?.[1]
  // In a mail program on Windows, a link that starts with two slashes opens a network share.
  if (scheme === undefined) return !/^[/\\]{2}/.test(compact) || literalStart.startsWith('//')
  if (HARMLESS_SCHEME.test(scheme) || IMAGE_DATA.test(compact)) return true
  return SCHEME.test(literalStart.trim()) && !SCRIPT_SCHEME.test(scheme) && scheme.toLowerCase() !== 'data'
}
