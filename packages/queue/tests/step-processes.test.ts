// Steps, results and encryption across worker processes. Some run the code of version 0.2.0 itself, from git.

import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { Config } from '@facade/core'
import { Bus, Queue } from '@facade/queue'
import {
  checkOutSecondRelease,
  hasPostgres,
  hasRedis,
  hasSecondRelease,
  spawnScript,
  startPostgres,
  startRedis,
  waitFor,
  type Child,
} from 'test-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { Checkout, start, type Deploy } from './fixtures/steps-app.ts'

const APP = 'tests/fixtures/steps-app.ts'
const LONG_WAIT = { timeout: 60_000 }
const KEYS = { encryptionKeys: ['k'.repeat(32)] }

const emptied = () => waitFor(async () => (await Queue.size()) === 0, LONG_WAIT)

for (const [name, isInstalled, startServer] of [
  ['Redis', hasRedis, startRedis],
  ['Postgres', hasPostgres, startPostgres],
] as const) {
  describe.skipIf(!isInstalled || !hasSecondRelease)(`workers on ${name}`, { timeout: 160_000 }, () => {
    let server: Awaited<ReturnType<typeof startServer>>
    let release: Awaited<ReturnType<typeof checkOutSecondRelease>>
    const packages = { today: join(import.meta.dirname, '..'), '0.2': '' }

    beforeAll(async () => {
      ;[server, release] = await Promise.all([startServer(), checkOutSecondRelease()])
      packages['0.2'] = join(release.directory, 'packages/queue')
      cpSync(join(packages.today, APP), join(packages['0.2'], APP))
    })
    afterAll(() => Promise.all([server.stop(), release.stop()]))

    async function setUp() {
      const place = { url: server.url, namespace: `test_${crypto.randomUUID().slice(0, 8)}` }
      await start(place)
      const workers: Child[] = []
      return {
        ran: () => workers.flatMap(({ stdout }) => stdout.match(/(?<=^ran ).*/gm) ?? []),
        spawn(version: keyof typeof packages, settings?: Partial<Deploy>) {
          const worker = spawnScript(join(packages[version], 'src/cli.ts'), {
            args: ['work', '--app', join(packages[version], APP)],
            env: { DEPLOY: JSON.stringify({ ...place, ...settings }) },
          })
          onTestFinished(() => worker.stop())
          workers.push(worker)
          return Object.assign(worker, { end: () => (worker.kill(), worker.exited) })
        },
      }
    }

    test('after a kill, only the step under way runs again, and the result reaches another process', async () => {
      const { spawn, ran } = await setUp()
      Config.set('queue.encryptionKeys', KEYS.encryptionKeys)
      const { id } = await Checkout.dispatch({ order: 'a', firstMail: 'hangs' }, { keepResult: '1h' })
      const result = Queue.result(id, { timeout: '2m' })
      const first = spawn('today', KEYS)
      await first.waitForLine('ran mail', LONG_WAIT)
      first.kill('SIGKILL')
      expect((await first.exited).signal).toBe('SIGKILL')
      const second = spawn('today', KEYS)
      expect(await result).toEqual({ pid: first.pid, at: new Date(0) })
      await second.end()
      expect(ran()).toEqual(['charge a', 'mail a', 'mail a'])
    })

    test('a worker of 0.2 runs a plain job, and keeps the others as failed until they are retried', async () => {
      const { spawn, ran } = await setUp()
      const stepped = await Checkout.dispatch({ order: 'stepped', firstMail: 'throws' })
      const first = spawn('today')
      await emptied()
      await first.end()
      await Queue.retry(stepped.id)
      await Checkout.dispatch({ order: 'plain' })
      const kept = await Checkout.dispatch({ order: 'kept' }, { keepResult: '1h' })
      Config.set('queue.encryptionKeys', KEYS.encryptionKeys)
      await Bus.chain([new Checkout({ order: 'first' }), new Checkout({ order: 'second' })])
      const batch = await Bus.batch([new Checkout({ order: 'member' })])

      const old = spawn('0.2')
      await emptied()
      await old.end()
      expect(ran()).toEqual(['charge stepped', 'mail stepped', 'charge plain', 'mail plain'])
      const failed = await Queue.failed()
      expect(failed.map(({ data }: any): string => data.order).sort()).toEqual([
        'first',
        'kept',
        'member',
        'stepped',
      ])
      for (const { error } of failed) expect(error.message).toMatch(/has format 2.*Upgrade/)
      await expect(Queue.result(kept.id)).rejects.toThrow(/has format 2/)

      for (const { id } of failed) await Queue.retry(id)
      const last = spawn('today', KEYS)
      await emptied()
      await last.end()
      const whole = ['first', 'second', 'kept', 'member'].flatMap((order) => [
        `charge ${order}`,
        `mail ${order}`,
      ])
      expect(ran().slice(4).sort()).toEqual([...whole, 'mail stepped'].sort())
      expect(await Queue.result(kept.id)).toMatchObject({ pid: last.pid })
      expect(await batch.fresh()).toMatchObject({ succeeded: 1, finished: true })
    })
  })
}
