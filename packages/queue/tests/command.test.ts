import { fileURLToPath } from 'node:url'
import { runScript, spawnScript } from 'test-servers'
import { expect, test } from 'vitest'

const command = new URL('../src/cli.ts', import.meta.url)
const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))

test('work warns of a connection that no other process can reach', async () => {
  await using worker = spawnScript(command, { args: ['work', '--app', fixture('memory-app.ts')] })
  expect(await worker.waitForLine('in memory', { timeout: 25_000 })).toContain('another process')
})

test('a module that this Node cannot load is explained', async () => {
  const { code, stderr } = await runScript(command, { args: ['work', '--app', fixture('../../README.md')] })
  expect([code, stderr]).toEqual([2, expect.stringContaining('Compile it first')])
})
