import type { S3Connection } from 'test-servers'

/** Where the servers are. Each contender gets them empty. */
export interface Servers {
  readonly redisUrl: string
  readonly postgresUrl: string
  readonly smtpPort: number
  readonly httpPort: number
  readonly s3: S3Connection
  readonly bucket: string
  readonly directory: string
}

/** One contender, set up and ready to be timed again and again. */
export interface Trial {
  /** Not timed. Runs before each round. */
  prepare?(operations: number): unknown
  /** Timed. Throws if a result is wrong. */
  run(operations: number): unknown
  /** The milliseconds that count for the last `run`, where that is not all of its time. */
  measured?(operations: number): number
  /** Not timed. Checks what `run` left behind. */
  verify?(operations: number): unknown
}

export type Contender = (servers: Servers) => Trial | Promise<Trial>

/** Facade's speed is to be at least `atLeast` times that of the fastest of `against`. */
export interface SpeedTarget {
  readonly against: readonly string[]
  readonly atLeast: number
}

/** One operation of Facade's is to take less than `underMs`, whatever the peers take. */
export interface LatencyTarget {
  readonly underMs: number
}

export interface Work {
  readonly title: string
  readonly unit: 'ns' | 'ms' | 'per second'
  /** In one round. */
  readonly operations: number
  /** One of them is called `Facade`. */
  readonly contenders: Readonly<Record<string, Contender>>
  /** More contenders, by name: `Facade` as it was built at each of these commits. */
  readonly releases?: Readonly<Record<string, string>>
  /** The contender whose time is taken off that of the others, which leaves what they add to it. */
  readonly baseline?: string
  readonly targets: readonly (SpeedTarget | LatencyTarget)[]
}

/** Median milliseconds for one operation, by contender. */
export type Times = Readonly<Record<string, number>>

/** What "level with" allows for: two runs of the same code differ by about this much. */
export const LEVEL = 0.95

export function expectResult(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Expected ${String(expected)}, and got ${String(actual)}.`)
}

/** Shares the operations among callers that each wait for one before starting the next. */
export async function withCallers(
  callers: number,
  operations: number,
  operate: (index: number) => Promise<unknown>,
) {
  let next = 0
  const caller = async () => {
    while (next < operations) await operate(next++)
  }
  await Promise.all(Array.from({ length: callers }, caller))
}
