import MarkdownIt, { type Token } from 'markdown-it'
import { Html, isHtml } from './html.ts'
import type { Markdown } from './markdown.ts'
import { HTML_PARTS, MARKDOWN_PARTS, PlaceholderDocument, type Part, type Value } from './parts.ts'
import { CODE_BLOCK_STYLE, STYLES } from './theme.ts'

// HTML in the source is shown as text, and bare URLs are not linked: both are the parser's defaults.
const parser = new MarkdownIt()
parser.renderer.rules.fence = parser.renderer.rules.code_block = (tokens, index) =>
  `<pre style="${CODE_BLOCK_STYLE}">${parser.utils.escapeHtml(tokens[index]!.content)}</pre>\n`

const STARTS_WITH_BLOCK = /^\s*<(?:p|div|table|[uod]l|h[1-6r]|blockquote|pre|center|section|figure)[\s/>]/i

/** The parser sees only the author's source. The values go into its output, to be escaped as in `html`. */
export function renderMarkdown(source: Markdown): Html {
  const document = new PlaceholderDocument<Value | Html>(source[MARKDOWN_PARTS])
  const tokens = parser.parse(document.source, {})
  for (const [index, token] of tokens.entries()) {
    addStyle(token)
    for (const child of token.children ?? []) {
      addStyle(child)
      if (child.type === 'text' && document.hasPlaceholder(child.content)) keepLineBreaks(child, document)
    }
    // A paragraph cannot hold a table or another paragraph.
    if (token.type === 'paragraph_open' && isBlockOfHtml(document.split(tokens[index + 1]!.content)))
      token.hidden = tokens[index + 2]!.hidden = true
  }
  const parts = document.split(parser.renderer.render(tokens, parser.options, {}))
  return new Html(parts.flatMap((part) => (isHtml(part) ? part[HTML_PARTS] : part)))
}

function addStyle(token: Token): void {
  const style = STYLES[token.tag]
  if (style === undefined || token.nesting === -1) return
  const alignment = token.attrGet('style')
  token.attrSet('style', alignment === null ? style : `${style};${alignment}`)
}

/** An address or a customer's note keeps its lines. */
function keepLineBreaks(token: Token, document: PlaceholderDocument<Value | Html>): void {
  token.content = document
    .split(token.content)
    .map((part) => {
      if (typeof part === 'string') return part
      if (isHtml(part) || !part.text.includes('\n')) return document.placeholder(part)
      return document.placeholder(new Html(['<span style="white-space:pre-line">', part, '</span>']))
    })
    .join('')
}

function isBlockOfHtml(parts: readonly (Part | Html)[]): boolean {
  return parts.every((part) => {
    if (typeof part === 'string') return part.trim() === ''
    const start = isHtml(part) && part[HTML_PARTS][0]
    return typeof start === 'string' && STARTS_WITH_BLOCK.test(start)
  })
}
