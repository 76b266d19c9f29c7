import type { Need } from './stage.ts'
import type { Work } from './work.ts'

/** By the heading of their table: the suites, each with the servers that it needs. */
const SUITES: Record<string, Record<string, Need[]>> = {
  'Start-up': { 'start-up': [] },
  Testing: { 'http-fake': ['http'], 'test-set-up': [] },
  'Facades and the container': { facades: [], container: [] },
  'Cache and rate limits': { cache: ['redis'], 'cache-postgres': ['postgres'], 'rate-limiter': ['redis'] },
  Queue: { queue: ['redis'], 'queue-postgres': ['postgres'], outbox: ['postgres', 'redis'] },
  'Mail, storage and HTTP': { mail: ['smtp'], storage: ['s3'], http: ['http'] },
}

export interface Row {
  readonly suite: string
  readonly needs: readonly Need[]
  readonly work: Work
}

async function rowsOf([suite, needs]: [string, Need[]]): Promise<Row[]> {
  const { works } = (await import(`./suites/${suite}.ts`)) as { works: Work[] }
  return works.map((work) => ({ suite, needs, work }))
}

export const groups = await Promise.all(
  Object.entries(SUITES).map(async ([heading, suites]) => ({
    heading,
    rows: (await Promise.all(Object.entries(suites).map(rowsOf))).flat(),
  })),
)
