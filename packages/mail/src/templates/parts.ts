import { kindOf, MailError } from '../errors.ts'

/** Interpolated text. It stays apart from the markup until the whole document shows where it stands. */
export interface Value {
  readonly text: string
  /** It was a `URLSearchParams`, which has encoded itself. */
  readonly isQuery?: boolean
}

/** Holds the place of a value that shows nothing, so that the markup on its two sides does not run together. */
export const EMPTY_VALUE: Value = { text: '' }

/** A string is trusted markup. */
export type Part = string | Value

/** Objects are shown by their own `toString`, as a `URL` or a `Decimal` has. Arrays are joined. */
export type Interpolation = string | number | bigint | boolean | object | null | undefined

// Symbols, so that parsed JSON can never pass for markup. Registered, so that two copies of the package agree.
export const HTML_PARTS: unique symbol = Symbol.for('facade.mail.html')
export const MARKDOWN_PARTS: unique symbol = Symbol.for('facade.mail.markdown')

// Letters and digits mean nothing in HTML, Markdown or a URL, and no tag name starts with a digit.
const PLACEHOLDER_PREFIX = `0v${Math.random().toString(36).slice(2, 10)}n`
const PLACEHOLDER = new RegExp(`${PLACEHOLDER_PREFIX}(\\d+)z`)

/** A document with a placeholder for each value, so that a parser never sees what a user typed. */
export class PlaceholderDocument<Item extends object = Value> {
  readonly source: string
  readonly #items: Item[] = []

  constructor(parts: readonly (string | Item)[]) {
    this.source = parts.map((part) => (typeof part === 'string' ? part : this.placeholder(part))).join('')
  }

  placeholder(item: Item): string {
    return `${PLACEHOLDER_PREFIX}${this.#items.push(item) - 1}z`
  }

  hasPlaceholder(text: string): boolean {
    return text.includes(PLACEHOLDER_PREFIX)
  }

  /** Turns a piece of the source, or of what a parser made of it, back into parts. */
  split(text: string): (string | Item)[] {
    return text
      .split(PLACEHOLDER)
      .map((piece, index) => (index % 2 === 0 ? piece : this.#items[Number(piece)]!))
      .filter((piece) => piece !== '')
  }
}

export function contentError(message: string): MailError {
  return new MailError('E_MAIL_CONTENT_INVALID', message)
}

/** The literal pieces of a template. Calling a tag as a function would make a user's string trusted. */
export function literalsOf(strings: TemplateStringsArray, tag: string): string[] {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw))
    throw contentError(`${tag} is a template tag: write ${tag}\`…\`. For a trusted string, use ${tag}.raw().`)
  // A piece with an invalid escape, such as C:\users, has only its raw form.
  return strings.raw.map((raw: string, index) => strings[index] ?? raw)
}

export function trustedString(source: string, tag: string): string {
  if (typeof source !== 'string') throw contentError(`${tag}.raw() takes a string, not ${kindOf(source)}.`)
  return source
}

/** `null`, `undefined` and `false` show nothing, so that `${paid && html`…`}` works. */
export function valueOf(value: unknown): Value[] {
  if (value === null || value === undefined || value === false) return []
  if (value instanceof URLSearchParams) return [{ text: value.toString(), isQuery: true }]
  const { toString } = value as { toString?: unknown }
  const text: unknown =
    typeof toString === 'function' && typeof value !== 'function' ? toString.call(value) : undefined
  if (typeof text === 'string' && (typeof value !== 'object' || !/^\[object \w+]$/.test(text)))
    return [{ text }]
  throw contentError(
    `A template cannot show ${kindOf(value)}. Interpolate a string or a number, and await a promise first.`,
  )
}
