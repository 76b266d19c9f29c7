// One contender in a process of its own, so that no other's code shapes what the compiler does with it.
// It runs a round for each message from its parent, and answers with what it measured.

import type { Servers, Work } from './work.ts'

export interface Assignment {
  readonly suite: string
  readonly title: string
  readonly contender: string
  readonly servers: Servers
}

export interface Round {
  readonly milliseconds: number
  /** The most memory that the process has had so far, beyond what it had when it was set up. */
  readonly extraBytes: number
}

const { suite, title, contender, servers } = JSON.parse(process.argv[2]!) as Assignment
const { works } = (await import(`./suites/${suite}.ts`)) as { works: Pick<Work, 'title' | 'contenders'>[] }
const trial = await works.find((work) => work.title === title)!.contenders[contender]!(servers)
const bytesAtStart = process.memoryUsage.rss()

async function runRound(operations: number): Promise<void> {
  await trial.prepare?.(operations)
  const start = performance.now()
  await trial.run(operations)
  const milliseconds = trial.measured?.(operations) ?? performance.now() - start
  const extraBytes = process.resourceUsage().maxRSS * 1024 - bytesAtStart
  await trial.verify?.(operations)
  process.send!({ milliseconds, extraBytes } satisfies Round)
}

process.on('message', (operations: number) => void runRound(operations))
process.on('disconnect', () => process.exit())
process.send!('ready')
