import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { pages } from './contents.ts'
import { isLocal, targetOf } from './markdown.ts'

type Token = ReturnType<MarkdownRenderer['parse']>[number]

/** Adapts the pages, which are written for GitHub, to the site. */
export function githubMarkdown(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('github', ({ tokens, env }) => {
    // The site has an outline of its own. A paragraph is three tokens: its start, its text and its end.
    const outline = tokens.findIndex(({ content }) => content.startsWith('**On this page:** '))
    if (outline !== -1) tokens.splice(outline - 1, 3)

    const inline = tokens.flatMap(({ children }) => children ?? [])
    for (const [index, token] of inline.entries()) {
      // Vue would evaluate `{{ name }}`.
      if (token.type === 'code_inline') token.attrSet('v-pre', '')
      if (token.type === 'link_open') {
        const end = inline.slice(index).find(({ type }) => type === 'link_close')!
        adaptLink(token, end, (env as MarkdownEnv).relativePath)
      }
    }
  })
}

function adaptLink(start: Token, end: Token, page: string): void {
  const url = start.attrGet('href')!
  if (!isLocal(url) || url.startsWith('#')) return
  const path = targetOf(page, url).file
  if (path === 'README.md') start.attrSet('href', url.replace('README.md', 'index.md'))
  if (pages.has(path)) return

  // The site has no source files, so a link to one becomes text with the file's path as its tooltip.
  start.type = end.type = 'source_file'
  start.tag = end.tag = 'span'
  start.attrs = [['title', `${path} in the repository`]]
}
