import { html, isHtml, type Html } from './html.ts'
import { EMPTY_VALUE, HTML_PARTS, literalsOf, MARKDOWN_PARTS, trustedString, valueOf } from './parts.ts'
import type { Interpolation, Part } from './parts.ts'
import { BUTTON_STYLE } from './theme.ts'

/** Markdown that is safe to send or to put into another `markdown` template. */
export class Markdown {
  readonly [MARKDOWN_PARTS]: readonly (Part | Html)[]

  /** @internal */
  constructor(parts: readonly (Part | Html)[]) {
    this[MARKDOWN_PARTS] = parts
  }

  /**
   * The source, with character references in its values. Pass the object itself to a mail: only then is each
   * value escaped for where it stands.
   */
  toString(): string {
    return this[MARKDOWN_PARTS]
      .map((part) =>
        typeof part === 'string' ? part : asReferences(isHtml(part) ? part.toString() : part.text),
      )
      .join('')
  }
}

export function isMarkdown(value: unknown): value is Markdown {
  return typeof value === 'object' && value !== null && MARKDOWN_PARTS in value
}

/**
 * Markdown in which a value is always text, wherever it stands. A template that starts with a line break
 * loses its common indentation. The fragments of an array go on one line each.
 *
 * @example
 * markdown`
 *   # Thank you, ${user.name}
 *
 *   ${items.map((item) => markdown`- [${item.title}](${item.url})`)}
 * `
 */
export function markdown(strings: TemplateStringsArray, ...values: Interpolation[]): Markdown {
  const literals = dedent(literalsOf(strings, 'markdown'))
  return new Markdown(
    literals.flatMap((literal, at) => {
      const margin = /\n([ \t>]+)$/.exec(at === 0 ? `\n${literal}` : literal)?.[1] ?? ''
      return append(literal, indented(partsOf(values[at]), margin), literals[at + 1] ?? '')
    }),
  )
}

/** Inserts Markdown as it is. Never give it what a user wrote. */
markdown.raw = (source: string): Markdown => new Markdown([trustedString(source, 'markdown')])

/** A link that looks like a button. Give it a paragraph of its own. */
markdown.button = (label: string, url: string | URL): Html =>
  html`<p style="margin:24px 0"><a href="${url}" style="${html.raw(BUTTON_STYLE)}">${label}</a></p>`

/** Keeps all lines of a fragment in the list item or the quote in which its first one stands. */
function indented(parts: readonly (Part | Html)[], margin: string): (Part | Html)[] {
  return parts.map((part) => (typeof part === 'string' ? part.replaceAll('\n', `\n${margin}`) : part))
}

/** Puts a value after a literal, such that a value that shows nothing leaves the structure as it is. */
function append(literal: string, parts: readonly (Part | Html)[], next: string): (Part | Html)[] {
  if (!parts.every(isEmpty)) return [literal, ...parts]
  // Its line goes with it, as a blank one would end a table.
  const line = /^[ \t]*\n/.test(next) ? /\n[ \t]*$/.exec(literal) : null
  if (line) return [literal.slice(0, line.index)]
  // Without it, `**` and `**` would make a rule.
  const isBetweenMarks = /^[*_~`]/.test(next) && literal.endsWith(next[0]!)
  return isBetweenMarks ? [literal, EMPTY_VALUE] : [literal, ...parts]
}

function isEmpty(part: Part | Html): boolean {
  if (isHtml(part)) return part[HTML_PARTS].every(isEmpty)
  return (typeof part === 'string' ? part : part.text) === ''
}

function partsOf(value: unknown): readonly (Part | Html)[] {
  if (isMarkdown(value)) return value[MARKDOWN_PARTS]
  if (isHtml(value)) return [value]
  if (!Array.isArray(value)) return valueOf(value)
  const items = value
    .map((item: unknown) => ({ item, parts: partsOf(item) }))
    .filter(({ parts }) => parts.length > 0)
  return items.flatMap(({ item, parts }, index) => {
    const last = parts.at(-1)
    const endsLine = typeof last === 'string' && last.endsWith('\n')
    return isMarkdown(item) && !endsLine && index < items.length - 1 ? [...parts, '\n'] : parts
  })
}

/** Without this, a template that is indented like the code around it would be one code block. */
function dedent(literals: string[]): string[] {
  if (!literals[0]!.startsWith('\n')) return literals
  const indents = literals.join('value').match(/(?<=\n)[ \t]*(?=\S)/g) ?? ['']
  const indent = new RegExp(`\\n[ \\t]{0,${Math.min(...indents.map(({ length }) => length))}}`, 'g')
  return literals.map((literal, index) => literal.replaceAll(indent, '\n').slice(index === 0 ? 1 : 0))
}

function asReferences(text: string): string {
  return text.replaceAll(/[^a-zA-Z\d \u00a1-\uffff]|^ | $/g, (character) => `&#${character.charCodeAt(0)};`)
}
