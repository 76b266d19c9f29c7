import { fillHtml } from './fill.ts'
import {
  contentError,
  EMPTY_VALUE,
  HTML_PARTS,
  literalsOf,
  MARKDOWN_PARTS,
  trustedString,
  valueOf,
} from './parts.ts'
import type { Interpolation, Part } from './parts.ts'

/** HTML that is safe to send or to put into another template. `String()` gives the markup. */
export class Html {
  readonly [HTML_PARTS]: readonly Part[]

  /** @internal */
  constructor(parts: readonly Part[]) {
    this[HTML_PARTS] = parts
  }

  toString(): string {
    return fillHtml(this[HTML_PARTS])
  }
}

export function isHtml(value: unknown): value is Html {
  return typeof value === 'object' && value !== null && HTML_PARTS in value
}

/**
 * HTML in which each value is escaped for where it stands: in text, an attribute, a URL or a style.
 *
 * @example
 * html`<p>Hello ${user.name}</p><ul>${items.map((item) => html`<li>${item.title}</li>`)}</ul>`
 */
export function html(strings: TemplateStringsArray, ...values: Interpolation[]): Html {
  return new Html(
    literalsOf(strings, 'html').flatMap((literal, at) => {
      if (at === values.length) return [literal]
      const parts = partsOf(values[at])
      return parts.length === 0 ? [literal, EMPTY_VALUE] : [literal, ...parts]
    }),
  )
}

/** Inserts markup as it is. Never give it what a user wrote. */
html.raw = (markup: string): Html => new Html([trustedString(markup, 'html')])

function partsOf(value: unknown): readonly Part[] {
  if (typeof value !== 'object' || value === null) return valueOf(value)
  if (isHtml(value)) return value[HTML_PARTS]
  if (MARKDOWN_PARTS in value)
    throw contentError('Markdown cannot go into an html template. Put the HTML into a markdown template.')
  return Array.isArray(value) ? value.flatMap(partsOf) : valueOf(value)
}
