import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import GithubSlugger from 'github-slugger'
import { DomUtils, parseDocument } from 'htmlparser2'
import type { Nodes } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'

const parser = remark().use(remarkGfm)

/** Every node of a page, in reading order. */
export function nodesOf(markdown: string): Nodes[] {
  const flatten = (node: Nodes): Nodes[] => [
    node,
    ...('children' in node ? node.children.flatMap(flatten) : []),
  ]
  return flatten(parser.parse(markdown))
}

/** The plain text of a page's title, and of its first paragraph. */
export function openingOf(file: string): { title: string; summary: string } {
  const nodes = nodesOf(readFileSync(file, 'utf8'))
  const first = (type: string) => toString(nodes.find((node) => node.type === type)).replaceAll('\n', ' ')
  return { title: first('heading'), summary: first('paragraph') }
}

export const isLocal = (url: string) => !URL.canParse(url)

/** The URLs of a page's links and images, also of those written in HTML, except for other sites'. */
export function localUrlsOf(markdown: string): string[] {
  return nodesOf(markdown).flatMap(urlsOf).filter(isLocal)
}

function urlsOf(node: Nodes): string[] {
  if (node.type !== 'html') return 'url' in node ? [node.url] : []
  return DomUtils.findAll(() => true, parseDocument(node.value)).flatMap(
    ({ attribs }) => attribs.href ?? attribs.src ?? [],
  )
}

/** The file that a page's local URL leads to, and the heading in it. The file's path is relative if the page's is. */
export function targetOf(page: string, url: string): { file: string; anchor?: string } {
  const [path, anchor] = url.split('#').map(decodeURIComponent)
  return { file: path ? join(dirname(page), path).replaceAll(sep, '/') : page, anchor }
}

/** The anchors that GitHub gives to a page's headings. */
export function anchorsOf(file: string): string[] {
  const slugger = new GithubSlugger()
  return nodesOf(readFileSync(file, 'utf8'))
    .filter((node) => node.type === 'heading')
    .map((heading) => slugger.slug(toString(heading)))
}

/** The page's local URLs whose file or heading does not exist. */
export function brokenLinks(page: string): string[] {
  const anchors = new Map<string, string[]>()
  return localUrlsOf(readFileSync(page, 'utf8')).filter((url) => {
    const { file, anchor } = targetOf(page, url)
    if (!existsSync(file)) return true
    if (!anchor) return false
    if (!anchors.has(file)) anchors.set(file, anchorsOf(file))
    return !anchors.get(file)!.includes(anchor)
  })
}
