// Runs the recipes of docs/production.md as they are printed, each process on its own.

import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import {
  freePort,
  hasPostgres,
  hasRedis,
  runScript,
  spawnScript,
  startPostgres,
  startRedis,
  startSmtp,
  waitFor,
} from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'

const page = readFileSync(new URL('../../../docs/production.md', import.meta.url), 'utf8')
const queueCommand = new URL('../../../packages/queue/src/cli.ts', import.meta.url)
const scratch = join(import.meta.dirname, '../.samples')
const timeout = 60_000

/**
 * Writes the files that these sections print into one directory. A later file replaces an earlier one of its name,
 * unless its first line says "Add to".
 */
function writeRecipe(...headings: string[]): string {
  mkdirSync(scratch, { recursive: true })
  const directory = mkdtempSync(join(scratch, 'recipe-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  for (const heading of headings) {
    const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`))!
    const samples = section.matchAll(/^```(?:ts|typescript)\n\/\/ (Add to )?(\S+)\n([^]*?)^```/gm)
    for (const [, addTo, file, code] of samples) {
      // Node runs the TypeScript itself, with no build step and no alias.
      const runnable = code!.replaceAll(".js'", ".ts'").replace('@/lib/facade', './facade.ts')
      const write = addTo ? appendFileSync : writeFileSync
      write(join(directory, basename(file!)), runnable)
    }
  }
  return directory
}

async function expectOrderToBeMailed(directory: string, urls: NodeJS.ProcessEnv): Promise<void> {
  await using smtp = await startSmtp()
  const env = { ...urls, SMTP_URL: smtp.url, PORT: String(await freePort()) }
  await using web = spawnScript(join(directory, 'server.ts'), { env })
  await using worker = spawnScript(queueCommand, { env, args: ['work', '--app', join(directory, 'app.ts')] })

  const order = () => {
    web.assertRunning()
    return fetch(`http://127.0.0.1:${env.PORT}/orders`, { method: 'POST' }).catch(() => undefined)
  }
  expect((await waitFor(order, { timeout })).status).toBe(202)
  const [mail] = await smtp.waitForMessages(1, { timeout })
  expect(mail!.parsed.subject).toBe('A new order')

  for (const child of [web, worker]) {
    child.kill('SIGTERM')
    expect(await child.exited).toMatchObject({ code: 0 })
  }
}

test.skipIf(!hasRedis)('the Redis recipe mails an order, and stops at SIGTERM', { timeout }, async () => {
  await using redis = await startRedis()
  await expectOrderToBeMailed(writeRecipe('Deploy with Redis'), { REDIS_URL: redis.url })
})

test.skipIf(!hasRedis)(
  'only readiness fails without Redis, and neither without SMTP',
  { timeout },
  async () => {
    await using redis = await startRedis()
    await using smtp = await startSmtp()
    const env = { REDIS_URL: redis.url, SMTP_URL: smtp.url, PORT: String(await freePort()) }
    const directory = writeRecipe('Deploy with Redis', 'Health endpoint')
    await using web = spawnScript(join(directory, 'server.ts'), { env })

    const probe = async (path: string) => {
      web.assertRunning()
      const response = await fetch(`http://127.0.0.1:${env.PORT}${path}`).catch(() => undefined)
      return response && `${response.status} ${await response.text()}`
    }
    const untilReady = () => waitFor(async () => (await probe('/readyz')) === '200 OK', { timeout })
    await untilReady()

    await smtp.stop()
    await redis.kill()
    expect(await probe('/readyz')).toBe('503 Service Unavailable')
    expect(await probe('/livez')).toBe('200 OK')

    await redis.start()
    await untilReady()
    await web.waitForLine('A health check failed.', { timeout })
  },
)

test.skipIf(!hasPostgres)(
  'the Postgres recipe mails an order with the same server',
  { timeout },
  async () => {
    await using postgres = await startPostgres()
    const directory = writeRecipe('Deploy with Redis', 'Deploy with Postgres alone')
    await expectOrderToBeMailed(directory, { DATABASE_URL: postgres.url })
  },
)

test.skipIf(!hasPostgres)(
  'the serverless route runs the waiting jobs at each call',
  { timeout },
  async () => {
    await using postgres = await startPostgres()
    await using smtp = await startSmtp()
    const script = join(writeRecipe('Deploy to a serverless platform'), 'platform.ts')
    writeFileSync(
      script,
      `import { Mail, Mailable } from '@facade/mail'
    import startApp from './facade.ts'
    import { GET } from './route.ts'

    class Hello extends Mailable {
      envelope = () => ({ subject: 'Hello' })
      content = () => ({ text: 'Hello' })
    }
    const app = await startApp()
    for (const secret of ['wrong', 'right', 'right']) {
      await Mail.to('ada@example.com').queue(new Hello())
      const response = await GET(new Request('http://localhost/cron', { headers: { authorization: 'Bearer ' + secret } }))
      console.log('cron', response.status, await response.text())
    }
    await app.shutdown()`,
    )

    const env = { DATABASE_URL: postgres.url, SMTP_URL: smtp.url, CRON_SECRET: 'right' }
    const result = await runScript(script, { env })

    expect(result).toMatchObject({ code: 0 })
    const done = 'cron 200 {"stopped":"empty"}'
    expect(result.stdout.match(/^cron.*/gm)).toEqual(['cron 401 ', done, done])
    expect(smtp.messages).toHaveLength(3)
  },
)
