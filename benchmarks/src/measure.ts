import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import type { Assignment, Round } from './contender.ts'
import { sourcesAgainst } from './release.ts'
import { setStage, type Need } from './stage.ts'
import type { Times, Work } from './work.ts'

export interface Effort {
  /** The compiler does not treat the same code alike in every process, so each contender gets several. */
  readonly processes: number
  readonly warmUpRounds: number
  readonly rounds: number
}

export const FULL: Effort = { processes: 3, warmUpRounds: 2, rounds: 5 }
/** Shows that a row runs, and no more. */
export const SMOKE: Effort = { processes: 1, warmUpRounds: 0, rounds: 1 }

/** A contender that hangs must not hold up the other rows. */
const ROUND_TIMEOUT = 120_000

export interface Runner extends AsyncDisposable {
  round(operations: number): Promise<Round>
}

export async function startRunner(assignment: Assignment, sources = import.meta.dirname): Promise<Runner> {
  const child = fork(join(sources, 'contender.ts'), [JSON.stringify(assignment)], { execArgv: [] })
  const exited = once(child, 'exit')
  const nextMessage = async () => {
    const timer = setTimeout(() => child.kill('SIGKILL'), ROUND_TIMEOUT)
    const [message] = (await Promise.race([once(child, 'message'), exited.then(() => [])])) as unknown[]
    clearTimeout(timer)
    if (message === undefined) throw new Error(`${assignment.contender} failed or hung, in ${sources}.`)
    return message
  }
  await nextMessage()
  return {
    round(operations) {
      child.send(operations)
      return nextMessage() as Promise<Round>
    },
    async [Symbol.asyncDispose]() {
      if (child.connected) child.disconnect()
      await exited
    },
  }
}

/** Contenders take turns, and a different one starts each round. */
export async function measure(
  suite: string,
  work: Work,
  needs: readonly Need[],
  { processes, warmUpRounds, rounds }: Effort,
): Promise<Times> {
  const entrants = [
    ...Object.keys(work.contenders).map((name) => ({ name, contender: name, sources: import.meta.dirname })),
    ...Object.entries(work.releases ?? {}).map(([name, commit]) => ({
      name,
      contender: 'Facade',
      sources: sourcesAgainst(commit),
    })),
  ]
  const samples: Times[] = []
  for (let generation = 0; generation < processes; generation++) {
    await using stack = new AsyncDisposableStack()
    // New servers each time: the gateway frees the space of an overwritten object only hours later.
    const stage = stack.use(await setStage(needs))
    const runners: Runner[] = []
    for (const { contender, sources } of entrants) {
      const servers = stack.use(await stage.lend())
      runners.push(stack.use(await startRunner({ suite, title: work.title, contender, servers }, sources)))
    }
    for (let round = 0; round < warmUpRounds + rounds; round++) {
      const sample: Record<string, number> = {}
      for (const turn of entrants.keys()) {
        const index = (turn + round) % entrants.length
        const { milliseconds } = await runners[index]!.round(work.operations)
        sample[entrants[index]!.name] = milliseconds / work.operations
      }
      if (round >= warmUpRounds) samples.push(sample)
    }
  }
  // The baseline of the same round, because a machine's speed drifts by more than a contender adds.
  const timeIn = (sample: Times, name: string) =>
    sample[name]! - (work.baseline && name !== work.baseline ? sample[work.baseline]! : 0)
  return Object.fromEntries(
    entrants.map(({ name }) => [name, median(samples.map((sample) => timeIn(sample, name)))]),
  )
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!
}
