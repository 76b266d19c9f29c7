// Runs `pnpm tarballs` on small packages, because packing the real ones would empty `dist` under the other tests.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { read, shell } from './recipes.ts'
import { root, run } from './workspace.ts'

const NAMES = ['cache', 'core', 'mail', 'queue']

function createWorkspace(prepack: string): string {
  const workspace = mkdtempSync(join(tmpdir(), 'facade tarballs '))
  onTestFinished(() => rmSync(workspace, { recursive: true }))
  const { scripts } = JSON.parse(read('package.json')) as { scripts: object }
  writeFileSync(join(workspace, 'package.json'), JSON.stringify({ type: 'module', scripts }))
  writeFileSync(join(workspace, 'pnpm-workspace.yaml'), 'packages: [packages/*]')
  cpSync(join(root, 'scripts/tarballs.ts'), join(workspace, 'scripts/tarballs.ts'))
  for (const name of NAMES) {
    const manifest = { name: `@facade/${name}`, version: '2.0.0', scripts: { prepack } }
    mkdirSync(join(workspace, 'packages', name), { recursive: true })
    writeFileSync(join(workspace, 'packages', name, 'package.json'), JSON.stringify(manifest))
  }
  return workspace
}

test('removes older tarballs, hides the builds, and prints an install command that works', async () => {
  const workspace = createWorkspace('echo Compiling')
  mkdirSync(join(workspace, 'tarballs'))
  writeFileSync(join(workspace, 'tarballs/facade-core-1.0.0.tgz'), '')

  const output = await run(workspace, 'pnpm', 'tarballs')

  expect(output).not.toContain('Compiling')
  expect(readdirSync(join(workspace, 'tarballs'))).toEqual(NAMES.map((name) => `facade-${name}-2.0.0.tgz`))
  await shell(workspace, `mkdir app; cd app; npm init --yes; ${/npm install .*/.exec(output)![0]}`)
  expect(readdirSync(join(workspace, 'app/node_modules/@facade'))).toEqual(NAMES)
})

test('fails with the output of a build that fails', async () => {
  const workspace = createWorkspace('echo "$((1 + 1)) errors" >&2; exit 1')
  await expect(run(workspace, 'pnpm', 'tarballs')).rejects.toThrow('2 errors')
})
