import type { Growth } from './growth.ts'
import { fastestFirst, formatRatio, standingOf, type Standing } from './standing.ts'
import type { Growing } from './suites/growth.ts'
import type { Times, Work } from './work.ts'

const lineOf = (cells: readonly string[]) => `| ${cells.join(' | ')} |`
const headOf = (...titles: string[]) => [titles, titles.map(() => '---')].map(lineOf).join('\n')

export const TABLE_HEAD = headOf('Work', 'Facade', 'Fastest peer', 'Ratio', 'Target', 'Others')
export const GROWTH_HEAD = headOf('Work', 'Size', 'Time', 'At ten times', 'Time per item', 'Extra MB')

export function rowOf(work: Work, times: Times | undefined): string {
  if (!times) return lineOf([work.title, 'not measured'])
  const standing = standingOf(work, times)
  const { fastest, ratio, isBehind, others } = standing
  const figure = (name: string) => figureOf(times[name]!, work)
  // Each library appears once, with its fastest settings. A name has those after a comma.
  const libraryOf = (name: string) => name.split(',')[0]
  const shown = others.filter(
    (name) => name === [fastest, ...others].find((each) => libraryOf(each) === libraryOf(name)),
  )
  return lineOf([
    work.title,
    figure('Facade') + { ns: ' ns', ms: ' ms', 'per second': '/s' }[work.unit],
    `${fastest} ${figure(fastest)}`,
    isBehind ? `**${formatRatio(ratio)}**` : formatRatio(ratio),
    work.targets.map((target) => verdictOf(target, times, standing)).join('; '),
    shown.map((name) => `${name} ${figure(name)}`).join('; '),
  ])
}

function figureOf(milliseconds: number, { unit, baseline }: Work): string {
  const value = { ns: milliseconds * 1e6, ms: milliseconds, 'per second': 1000 / milliseconds }[unit]
  return value.toLocaleString('en', {
    maximumSignificantDigits: 3,
    signDisplay: baseline ? 'always' : 'auto',
  })
}

function verdictOf(target: Work['targets'][number], times: Times, { fastest, isBehind }: Standing): string {
  // A target that leaves out the fastest peer must not read as a win.
  const reached = isBehind ? `reached, but behind ${fastest}` : 'met'
  if ('underMs' in target)
    return `under ${target.underMs} ms: ${times.Facade! < target.underMs ? reached : '**missed**'}`
  const peer = fastestFirst(target.against, times)[0]!
  const [goal, met] =
    peer === fastest ? [`${target.atLeast}x`, 'met'] : [`${target.atLeast}x ${peer}`, reached]
  return `${goal}: ${times[peer]! / times.Facade! >= target.atLeast ? met : '**missed**'}`
}

export function growthRowOf({ title, operations }: Growing, growth: Growth | undefined): string {
  if (!growth) return lineOf([title, 'not measured'])
  const whole = (value: number) => Math.round(value).toLocaleString('en')
  return lineOf([
    title,
    whole(operations),
    `${whole(growth.smallMs)} ms`,
    `${whole(growth.largeMs)} ms`,
    `${(growth.largeMs / growth.smallMs / 10).toFixed(2)}x`,
    `${whole(growth.smallBytes / 1e6)}, then ${whole(growth.largeBytes / 1e6)}`,
  ])
}
