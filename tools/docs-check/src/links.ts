import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** The page's links to files of the repository, or to their headings, that do not exist. */
export function brokenLinks(page: string): string[] {
  const links = [
    ...proseOf(page)
      .replaceAll(/`.*?`/g, '')
      .matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g),
  ].map(([, link]) => link!)
  return links.filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? resolve(dirname(page), path) : page
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
  })
}

function proseOf(page: string): string {
  return readFileSync(page, 'utf8').replaceAll(/^```[^]*?^```/gm, '')
}

function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}
