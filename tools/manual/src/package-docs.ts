import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { pages, root } from './contents.ts'
import { isLocal, localUrlsOf, nodesOf, openingOf, targetOf } from './markdown.ts'

const IMAGE = /\.(png|svg|jpe?g|gif|webp)$/

/** Writes a package's `docs` directory: its pages of the manual, their images, and an index. */
export function writePackageDocs(name: string): void {
  const own = [...pages.keys()].filter((page) => pages.get(page)!.includes(name))
  if (own.length === 0) throw new Error(`tools/manual/src/contents.ts gives @facade/${name} no page.`)
  const directory = join(root, 'packages', name)
  rmSync(join(directory, 'docs'), { recursive: true, force: true })

  for (const page of own) {
    const markdown = readFileSync(join(root, page), 'utf8')
    const images = localUrlsOf(markdown).filter((url) => IMAGE.test(url))
    const shipped = [...own, ...images.map((url) => targetOf(page, url).file)]
    mkdirSync(dirname(join(directory, page)), { recursive: true })
    writeFileSync(join(directory, page), withLinksOnlyTo(shipped, page, markdown))
    for (const image of shipped.slice(own.length)) cpSync(join(root, image), join(directory, image))
  }
  writeFileSync(join(directory, 'docs/README.md'), indexOf(name, own))
}

/** Another package may not be installed, so a link that leaves this one becomes text that says where to look. */
function withLinksOnlyTo(shipped: string[], page: string, markdown: string): string {
  // From the end, so that a replacement moves no link that is still to be replaced.
  return nodesOf(markdown).reduceRight((text, node) => {
    if (node.type !== 'link' || !isLocal(node.url)) return text
    const path = targetOf(page, node.url).file
    if (shipped.includes(path)) return text

    const label = text.slice(
      node.children[0]!.position!.start.offset,
      node.children.at(-1)!.position!.end.offset,
    )
    const [owner] = pages.get(path) ?? []
    const anchor = /#.*/.exec(node.url)?.[0] ?? ''
    const place = owner ? `\`@facade/${owner}/${path}${anchor}\`` : `\`${path}${anchor}\` in the repository`
    const { start, end } = node.position!
    return `${text.slice(0, start.offset)}${label} (${place})${text.slice(end.offset)}`
  }, markdown)
}

function indexOf(name: string, own: string[]): string {
  const entries = own.map((page) => {
    const { title, summary } = openingOf(join(root, page))
    return `- [${title}](${posix.relative('docs', page)}): ${summary}`
  })
  const others =
    name === 'core'
      ? 'Each service has its pages in its own package, such as `@facade/queue/docs/README.md`.'
      : 'For set-up, testing, deploying and upgrading, see `@facade/core/docs/README.md`.'
  return `# The manual of @facade/${name}\n\n${entries.join('\n')}\n\n${others}\n`
}
