import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Assignment, Round } from './contender.ts'
import { setStage, type Need } from './stage.ts'
import type { Work } from './work.ts'

/** The compiler does not treat the same code alike in every process, so each contender gets several. */
const PROCESSES = 3
const WARM_UP_ROUNDS = 2
const ROUNDS = 5

export interface Runner extends AsyncDisposable {
  round(operations: number): Promise<Round>
}

export async function startRunner(assignment: Assignment): Promise<Runner> {
  const child = fork(new URL('contender.ts', import.meta.url), [JSON.stringify(assignment)], { execArgv: [] })
  const exited = once(child, 'exit')
  const nextMessage = async () => {
    const [message] = (await Promise.race([once(child, 'message'), exited.then(() => [])])) as unknown[]
    if (message === undefined) throw new Error(`${assignment.contender} failed in "${assignment.title}".`)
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

/** The median milliseconds for one operation, by contender. They take turns, and a different one starts each round. */
export async function measure(
  suite: string,
  work: Work,
  needs: readonly Need[],
): Promise<Record<string, number>> {
  const names = Object.keys(work.contenders)
  const samples = names.map((): number[] => [])
  for (let generation = 0; generation < PROCESSES; generation++) {
    await using stack = new AsyncDisposableStack()
    // New servers each time: the gateway frees the space of an overwritten object only hours later.
    const stage = stack.use(await setStage(needs))
    const runners: Runner[] = []
    for (const contender of names) {
      const servers = stack.use(await stage.lend())
      runners.push(stack.use(await startRunner({ suite, title: work.title, contender, servers })))
    }
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const turn of names.keys()) {
        const index = (turn + round) % names.length
        const { milliseconds } = await runners[index]!.round(work.operations)
        if (round >= WARM_UP_ROUNDS) samples[index]!.push(milliseconds / work.operations)
      }
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index]!)]))
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!
}
