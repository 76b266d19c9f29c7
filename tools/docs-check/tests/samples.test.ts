import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

test('a wrong sample and a broken link fail the check, which names the line', () => {
  const directory = mkdtempSync(join(tmpdir(), 'facade-docs-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  const page = join(directory, 'page.md')
  const sample = (code: string) => ['```ts', "import { Cache } from '@facade/cache'", code, '```']
  writeFileSync(
    page,
    ['# Title', ...sample("Cache.get('a')"), ...sample('Cache.get(true)'), '[a](#title) [b](#gone)'].join(
      '\n',
    ),
  )

  const { status, stdout } = spawnSync(
    process.execPath,
    [join(import.meta.dirname, '../src/check.ts'), page],
    { encoding: 'utf8' },
  )

  expect(status).toBe(1)
  expect(stdout.match(/page\.md(\(\d+|: the link to \S+)/g)).toEqual([
    'page.md(8',
    'page.md: the link to #gone',
  ])
})
