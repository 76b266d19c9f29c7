import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { chartOf } from './chart.ts'
import { groups } from './groups.ts'
import type { Growth } from './growth.ts'
import { works as growing } from './suites/growth.ts'
import { GROWTH_HEAD, growthRowOf, rowOf, TABLE_HEAD } from './tables.ts'
import type { Times } from './work.ts'

const RESULTS = join(import.meta.dirname, '../results.json')
const PAGE = join(import.meta.dirname, '../../docs/benchmarks.md')
const CHART = join(import.meta.dirname, '../../docs/benchmarks.svg')
const PEERS = [
  'nock',
  'msw',
  'vitest',
  'jest',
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

interface Results {
  /** Where the latest row was measured. */
  readonly machine: string
  /** By their title. */
  readonly rows: Readonly<Record<string, Times>>
}

const readResults = () => JSON.parse(readFileSync(RESULTS, 'utf8')) as Results

/** Replaces the figures of one row. With none, the page says that the row is not measured. */
export function saveResult(title: string, figures: Times | undefined): void {
  const results = { machine: describeMachine(), rows: { ...readResults().rows, [title]: figures } }
  writeFileSync(RESULTS, `${JSON.stringify(results, undefined, 2)}\n`)
}

/** Writes the saved figures into the page and its chart. */
export function writePage(): void {
  const { machine, rows: results } = readResults()
  const tables = groups.map(({ heading, rows }) =>
    [`## ${heading}\n`, TABLE_HEAD, ...rows.map(({ work }) => rowOf(work, results[work.title]))].join('\n'),
  )
  const growthRows = growing.map((work) => growthRowOf(work, results[work.title] as Growth | undefined))
  const sections = {
    results: tables.join('\n\n'),
    growth: [GROWTH_HEAD, ...growthRows].join('\n'),
    machine,
  }
  const page = readFileSync(PAGE, 'utf8').replaceAll(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name: keyof typeof sections) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  )
  writeFileSync(PAGE, page)
  writeFileSync(CHART, chartOf(results))
  execFileSync('oxfmt', [PAGE])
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
    `Node ${process.versions.node}, Redis ${redis}.\nVersions: ${PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ')}.`
  )
}
