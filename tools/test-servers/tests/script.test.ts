import { createServer } from 'node:net'
import { expect, test } from 'vitest'
import { hasRedis, runScript, spawnScript, waitFor } from '../src/index.ts'
import { close, listen } from '../src/ports.ts'

const fixture = (name: string) => new URL(`fixtures/${name}.ts`, import.meta.url)

test('runs a script with arguments and environment', async () => {
  const result = await runScript(fixture('greet'), { args: ['world'], env: { GREETING: 'hello' } })
  expect(result).toMatchObject({ code: 3, stdout: 'hello world\n' })
})

test('stops waiting for a line when the script has ended', async () => {
  await expect(spawnScript(fixture('greet')).waitForLine('never')).rejects.toThrow('code 3')
})

test.skipIf(!hasRedis)('a server ends with the process that started it', async () => {
  await using script = spawnScript(fixture('hold-redis'))
  const port = Number((await script.waitForLine(/^port/)).split(' ')[1])
  script.kill('SIGTERM')
  expect((await script.exited).code).toBe(0)
  const nextServer = createServer()
  await waitFor(() =>
    listen(nextServer, port).then(
      () => true,
      () => false,
    ),
  )
  await close(nextServer)
})
