// To add a program, put a file of node:test cases in `programs/`. For one build: `vitest run -t terser`.
// What ran is left in `dist/<build>/`.

import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runScript } from 'test-servers'
import { expect, test } from 'vitest'
import { BUILDS } from './builds.ts'

const root = join(import.meta.dirname, '..')
const names = await readdir(join(root, 'programs'))
const files = names.map((name) => join(root, 'programs', name))

test.each(Object.entries(BUILDS))('the programs pass: %s', { timeout: 120_000 }, async (name, build) => {
  const outDir = join(root, 'dist', name)
  await rm(outDir, { recursive: true, force: true })
  await mkdir(outDir, { recursive: true })
  await build(files, outDir)
  const [source, built] = await Promise.all(
    [join(root, 'programs'), outDir].map((directory) => readFile(join(directory, 'jobs.js'), 'utf8')),
  )
  expect(built === source).toBe(name === 'as-written')

  // One process for all programs, since loading the packages takes longer than running them.
  const main = join(outDir, 'all.mjs')
  await writeFile(main, names.map((program) => `import './${program}'\n`).join(''))
  const { code, stdout, stderr } = await runScript(main, {
    nodeArgs: ['--import=@facade/core/node-test', '--test-reporter=spec'],
    cwd: root,
    timeout: 100_000,
  })
  expect(code, stdout.split('failing tests:').at(-1) + stderr).toBe(0)
  expect(stdout).toMatch(/pass [1-9]/)
})
