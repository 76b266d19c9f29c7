import type { Round } from './contender.ts'
import { median, startRunner, type Effort } from './measure.ts'
import { setStage } from './stage.ts'
import type { Growing } from './suites/growth.ts'

export type Growth = Readonly<Record<`${'small' | 'large'}${'Ms' | 'Bytes'}`, number>>

/** Does the work at its size and at ten times that, each in a process of its own. */
export async function measureGrowth({ title, operations, needs }: Growing, effort: Effort): Promise<Growth> {
  const [small, large] = [await measureAt(operations), await measureAt(operations * 10)]
  return {
    smallMs: small.milliseconds,
    largeMs: large.milliseconds,
    smallBytes: small.extraBytes,
    largeBytes: large.extraBytes,
  }

  async function measureAt(size: number): Promise<Round> {
    await using stage = await setStage(needs)
    await using servers = await stage.lend()
    await using runner = await startRunner({ suite: 'growth', title, contender: 'Facade', servers })
    const rounds = [await runner.round(size)]
    while (rounds.length <= effort.rounds) rounds.push(await runner.round(size))
    return {
      milliseconds: median(rounds.slice(1).map(({ milliseconds }) => milliseconds)),
      extraBytes: rounds.at(-1)!.extraBytes,
    }
  }
}
