import type { Round } from './contender.ts'
import { median, startRunner } from './measure.ts'
import { setStage } from './stage.ts'
import type { Growing } from './suites/growth.ts'

const ROUNDS = 5

export const GROWTH_HEAD =
  '| Work | Size | Time | Ten times the size | Time per item | Extra memory |\n| --- | --- | --- | --- | --- | --- |'

/** A row that compares the work at its size with the same at ten times that, each in a process of its own. */
export async function growthRowOf({ title, operations }: Growing): Promise<string> {
  const [small, large] = [await measureAt(operations), await measureAt(operations * 10)]
  const megabytes = ({ extraBytes }: Round) => `${Math.round(extraBytes / 1e6)} MB`
  const cells = [
    title,
    operations.toLocaleString('en'),
    ...[small, large].map(({ milliseconds }) => `${Math.round(milliseconds).toLocaleString('en')} ms`),
    `${(large.milliseconds / small.milliseconds / 10).toFixed(2)}x`,
    `${megabytes(small)}, then ${megabytes(large)}`,
  ]
  return `| ${cells.join(' | ')} |`

  async function measureAt(size: number): Promise<Round> {
    await using stage = await setStage(['redis', 's3'])
    await using servers = await stage.lend()
    await using runner = await startRunner({ suite: 'growth', title, contender: 'Facade', servers })
    const rounds = [await runner.round(size)]
    while (rounds.length <= ROUNDS) rounds.push(await runner.round(size))
    return {
      milliseconds: median(rounds.slice(1).map(({ milliseconds }) => milliseconds)),
      extraBytes: rounds.at(-1)!.extraBytes,
    }
  }
}
