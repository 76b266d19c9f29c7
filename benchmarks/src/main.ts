// `pnpm bench [PATTERN] [--save] [--smoke] [--against COMMIT]`, which ../README.md explains.

import { parseArgs } from 'node:util'
import { groups, type Row } from './groups.ts'
import { measureGrowth } from './growth.ts'
import { FULL, measure, SMOKE } from './measure.ts'
import { saveResult, writePage } from './page.ts'
import { sourcesAgainst } from './release.ts'
import { formatRatio } from './standing.ts'
import { works as growing } from './suites/growth.ts'
import { growthRowOf, rowOf } from './tables.ts'
import type { Times } from './work.ts'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { save: { type: 'boolean' }, smoke: { type: 'boolean' }, against: { type: 'string' } },
})
const [pattern] = positionals
const effort = flags.smoke ? SMOKE : FULL
const saves = !flags.smoke && (flags.save || pattern === undefined)
const failed: string[] = []

/** Saves at once, so that a row which fails, or a run which is stopped, loses no other row's figures. */
async function runRow<Figures extends Times>(
  suite: string,
  title: string,
  run: () => Promise<Figures>,
  format: (figures: Figures) => string,
): Promise<void> {
  if (!new RegExp(pattern ?? '', 'i').test(`${suite} ${title}`)) return
  const figures = await run().catch((error: unknown) => {
    console.error(`"${title}" failed.`, error)
    failed.push(title)
  })
  if (figures) console.log(format(figures))
  if (saves) saveResult(title, figures ?? undefined)
}

/** The commit's figure is only printed. A commit that cannot run the row, as it lacks a feature, is left out. */
async function measureAgainst(commit: string, { suite, work, needs }: Row): Promise<Times> {
  const releases = { ...work.releases, [commit]: commit }
  try {
    const { [commit]: time, ...times } = await measure(suite, { ...work, releases }, needs, effort)
    console.log(`${work.title}: ${formatRatio(time! / times.Facade!)} the speed of ${commit}`)
    return times
  } catch (error) {
    console.error(`${work.title}: not compared with ${commit}.`, (error as Error).message)
    return measure(suite, work, needs, effort)
  }
}

// Ahead of the rows, so that a commit which cannot be built stops the run.
if (flags.against) sourcesAgainst(flags.against)

for (const row of groups.flatMap(({ rows }) => rows)) {
  const { suite, work, needs } = row
  const run = () => (flags.against ? measureAgainst(flags.against, row) : measure(suite, work, needs, effort))
  await runRow(suite, work.title, run, (times) => rowOf(work, times))
}
for (const work of growing) {
  const run = () => measureGrowth(work, effort)
  await runRow('growth', work.title, run, (growth) => growthRowOf(work, growth))
}

if (saves) writePage()
if (failed.length > 0) {
  console.error(`These rows failed:\n${failed.join('\n')}`)
  process.exitCode = 1
}
