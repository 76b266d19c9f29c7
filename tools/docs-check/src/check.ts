// Type-checks the code samples of the given Markdown pages, or of all of them, and checks their links.

import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { brokenLinks } from 'manual/markdown'
import { moduleOf } from './samples.ts'

const root = resolve(import.meta.dirname, '../../..')
const scratch = resolve(import.meta.dirname, '../.samples')

function allPages(): string[] {
  const listed = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.md'], {
    cwd: root,
  })
  return listed
    .toString()
    .trim()
    .split('\n')
    .map((page) => join(root, page))
}

/** Each page is a program of its own, so that no sample leans on another page's imports. */
function typeErrors(page: string, code: string): string[] {
  mkdirSync(scratch, { recursive: true })
  const directory = mkdtempSync(join(scratch, 'page-'))
  const compilerOptions = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    // What compiles with this on also compiles with it off.
    noImplicitOverride: true,
    // A project that sets no `lib` has the DOM's types, which differ from Node's for streams and events.
    lib: ['es2024', 'esnext.disposable', 'dom', 'dom.iterable', 'dom.asynciterable'],
  }
  writeFileSync(join(directory, 'page.ts'), code)
  writeFileSync(
    join(directory, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions }),
  )
  const { status, stdout, error } = spawnSync('tsc', ['--pretty', 'false'], {
    cwd: directory,
    encoding: 'utf8',
  })
  rmSync(directory, { recursive: true })
  if (error) throw error
  return status === 0 ? [] : [stdout.trim().replaceAll(/^page\.ts/gm, relative(root, page))]
}

const pages = process.argv.length > 2 ? process.argv.slice(2).map((page) => resolve(page)) : allPages()
const problems = pages.flatMap((page) => {
  const code = moduleOf(readFileSync(page, 'utf8'))
  const links = brokenLinks(page).map((link) => `${relative(root, page)}: the link to ${link} leads nowhere`)
  return [...(code ? typeErrors(page, code) : []), ...links]
})

console.log(
  problems.length === 0 ? `The samples and links of ${pages.length} pages are sound.` : problems.join('\n'),
)
process.exitCode = problems.length === 0 ? 0 : 1
