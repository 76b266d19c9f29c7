// The manual in each tarball. No link leaves its package, so none depends on what else is installed, or how.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pages } from 'manual/contents'
import { anchorsOf, brokenLinks, localUrlsOf } from 'manual/markdown'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { packInto, tarballIn } from './tarballs.ts'
import { packageNames, root, run } from './workspace.ts'

const NAMED_PAGE = /@facade\/(\w+)\/(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g
const OWN_PAGE = /(?<![\w/])docs\/[\w/-]+\.md/g

const scratch = mkdtempSync(join(tmpdir(), 'facade-docs-'))
// Each package is unpacked in a directory of its own, where `../core` finds nothing.
const pathIn = (name: string, file = '') => join(scratch, name, 'package', file)

beforeAll(async () => {
  await packInto(scratch)
  for (const name of packageNames) {
    mkdirSync(join(scratch, name))
    await run(join(scratch, name), 'tar', '-xzf', tarballIn(scratch, name))
  }
})
afterAll(() => rmSync(scratch, { recursive: true }))

describe.each(packageNames)('@facade/%s', (name) => {
  const read = (file: string) => readFileSync(pathIn(name, file), 'utf8')
  const filesLike = (pattern: RegExp) =>
    readdirSync(pathIn(name), { recursive: true, encoding: 'utf8' }).filter((file) => pattern.test(file))

  test('ships its own pages whole, and an index of them', () => {
    const own = [...pages.keys()].filter((page) => pages.get(page)!.includes(name))
    expect(filesLike(/^docs\/.*\.md$/).sort()).toEqual([...own, 'docs/README.md'].sort())
    expect(localUrlsOf(read('docs/README.md')).map((url) => `docs/${url}`)).toEqual(own)
    for (const page of own) expect(anchorsOf(pathIn(name, page))).toEqual(anchorsOf(join(root, page)))
  })

  test('has no dead link, image or anchor', () => {
    const dead = filesLike(/\.md$/).flatMap((file) =>
      brokenLinks(pathIn(name, file)).map((link) => `${file}: ${link}`),
    )
    expect(dead).toEqual([])
  })

  test("names only pages and headings that exist in other packages' tarballs", () => {
    const named = filesLike(/\.(md|c?js|c?ts)$/).flatMap((file) => [...read(file).matchAll(NAMED_PAGE)])
    expect(named).not.toEqual([])
    for (const [text, owner, page, anchor] of named) {
      expect(existsSync(pathIn(owner!, page)), text).toBe(true)
      if (anchor) expect(anchorsOf(pathIn(owner!, page)), text).toContain(anchor)
    }
  })

  test('names in its README and its code only pages that it ships, and that the repository has', () => {
    const named = filesLike(/^README\.md$|\.c?[jt]s$/).flatMap((file) => read(file).match(OWN_PAGE) ?? [])
    expect(named).not.toEqual([])
    expect(named.filter((page) => !existsSync(pathIn(name, page)) || !existsSync(join(root, page)))).toEqual(
      [],
    )
  })
})
