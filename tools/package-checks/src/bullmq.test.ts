import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { packInto, tarballIn } from './tarballs.ts'
import { run } from './workspace.ts'

const scratch = mkdtempSync(join(tmpdir(), 'facade-bullmq-'))

beforeAll(() => packInto(scratch))
afterAll(() => rmSync(scratch, { recursive: true }))

test.each(['5.74', '5', '6'])('npm installs the queue beside bullmq@%s', async (version) => {
  const project = join(scratch, version)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  const packages = [`bullmq@${version}`, tarballIn(scratch, 'core'), tarballIn(scratch, 'queue')]
  await run(project, 'npm', 'install', '--prefer-offline', '--package-lock-only', ...packages)
  expect(await run(project, 'npm', 'ls', '--package-lock-only', 'bullmq')).toContain(`bullmq@${version}.`)
})
