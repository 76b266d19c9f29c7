// `pnpm bench` runs everything, and writes the figures into the docs. `pnpm bench PATTERN` only prints those that match.

import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { chartOf } from './chart.ts'
import { GROWTH_HEAD, growthRowOf } from './growth.ts'
import { measure } from './measure.ts'
import { rowOf, TABLE_HEAD, type Result } from './results.ts'
import type { Need } from './stage.ts'
import type { Growing } from './suites/growth.ts'
import type { Work } from './work.ts'

const SUITES: Record<string, Need[]> = {
  facades: [],
  container: [],
  cache: ['redis'],
  'cache-postgres': ['postgres'],
  'rate-limiter': ['redis'],
  queue: ['redis'],
  'queue-postgres': ['postgres'],
  outbox: ['postgres', 'redis'],
  mail: ['smtp'],
  storage: ['s3'],
  http: ['http'],
  'start-up': [],
}
const PEERS = [
  'typed-inject',
  'inversify',
  'awilix',
  'tsyringe',
  '@adonisjs/fold',
  'cache-manager',
  'bentocache',
  'unstorage',
  '@keyv/postgres',
  'rate-limiter-flexible',
  'ioredis',
  'bullmq',
  'pg-boss',
  'graphile-worker',
  'nodemailer',
  'flydrive',
  '@aws-sdk/client-s3',
  'axios',
  'ky',
]

const pattern = process.argv[2]
const docs = join(import.meta.dirname, '../../docs')

async function runSuite<W extends Growing>(suite: string, rowFor: (work: W) => Promise<string>) {
  const { works } = (await import(`./suites/${suite}.ts`)) as { works: W[] }
  const rows: string[] = []
  for (const work of works.filter(({ title }) => new RegExp(pattern ?? '', 'i').test(`${suite} ${title}`))) {
    rows.push(await rowFor(work))
    console.log(rows.at(-1))
  }
  return rows
}

function describeMachine(): string {
  const versionOf = (name: string) =>
    (
      JSON.parse(
        readFileSync(join(import.meta.dirname, '../node_modules', name, 'package.json'), 'utf8'),
      ) as { version: string }
    ).version
  const redis = /v=(\S+)/.exec(execFileSync('redis-server', ['--version']).toString())![1]
  return (
    `${cpus().length} cores of ${cpus()[0]!.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}, ` +
    `Node ${process.versions.node}, Redis ${redis}.\nPeers: ${PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ')}.`
  )
}

const results: Result[] = []
const rows: string[] = []
for (const [suite, needs] of Object.entries(SUITES)) {
  const rowFor = async (work: Work) => {
    results.push({ work, times: await measure(suite, work, needs) })
    return rowOf(results.at(-1)!)
  }
  rows.push(...(await runSuite(suite, rowFor)))
}
const growthRows = await runSuite('growth', growthRowOf)

if (pattern === undefined) {
  const sections = {
    results: [TABLE_HEAD, ...rows].join('\n'),
    growth: [GROWTH_HEAD, ...growthRows].join('\n'),
    machine: describeMachine(),
  }
  const page = readFileSync(join(docs, 'benchmarks.md'), 'utf8').replaceAll(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name: keyof typeof sections) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  )
  writeFileSync(join(docs, 'benchmarks.md'), page)
  writeFileSync(join(docs, 'benchmarks.svg'), chartOf(results))
  execFileSync('oxfmt', [join(docs, 'benchmarks.md')])
}
