import { join } from 'node:path'
import { hasRedis, spawnScript, startRedis } from 'test-servers'
import { expect, test } from 'vitest'
import { note, processFile, size } from './size.ts'

const PROCESSES = 8
const TURNS = size(100, 1000)

test.skipIf(!hasRedis)(
  `${PROCESSES} processes take one lock and add to one counter, ${TURNS} times each`,
  async () => {
    await using redis = await startRedis()
    const args = [redis.url, String(TURNS), join(redis.directory, 'held')]
    const contenders = Array.from({ length: PROCESSES }, () =>
      spawnScript(processFile('contender'), { args }),
    )
    await Promise.all(contenders.map((contender) => contender.waitForLine('ready', { timeout: 60_000 })))
    for (const contender of contenders) contender.stdin.end()

    for (const contender of contenders) expect(await contender.exited).toMatchObject({ code: 0, stderr: '' })
    const count = async (key: string) => Number(await redis.command('GET', `cache:redis#1:entry:${key}`))
    const counts = { atomic: await count('atomic'), guarded: await count('guarded') }
    expect(counts).toEqual({ atomic: PROCESSES * TURNS, guarded: PROCESSES * TURNS })
    note('Contention', counts)
  },
)
