import type { Work } from './work.ts'

export interface Verdict {
  /** The fastest of those that the target names. */
  readonly against: string
  /** Facade's speed as a multiple of theirs. */
  readonly ratio: number
  readonly outcome: string
  readonly target: string
  readonly met: boolean
}

export interface Result {
  readonly work: Work
  /** Median milliseconds for one operation, by contender. */
  readonly times: Readonly<Record<string, number>>
}

export function verdictsOf({ work, times }: Result): Verdict[] {
  return work.targets.map((target) => {
    if ('underMs' in target) {
      const met = times.Facade! < target.underMs
      const outcome = `${figureOf(times.Facade!, 'ms')} ms`
      return {
        against: '',
        ratio: target.underMs / times.Facade!,
        outcome,
        target: `under ${target.underMs} ms`,
        met,
      }
    }
    const against = target.against.toSorted((a, b) => times[a]! - times[b]!)[0]!
    const ratio = times[against]! / times.Facade!
    if ('atLeast' in target) {
      const met = ratio >= target.atLeast
      return { against, ratio, outcome: `${ratio.toFixed(2)}x ${against}`, target: `${target.atLeast}x`, met }
    }
    const extra = times.Facade! - times[against]!
    return {
      against,
      ratio,
      outcome: `${extra.toFixed(0)} ms over ${against}`,
      target: `${target.withinMs} ms`,
      met: extra <= target.withinMs,
    }
  })
}

export function figureOf(milliseconds: number, unit: Work['unit']): string {
  const value = unit === 'ns' ? milliseconds * 1e6 : unit === 'ms' ? milliseconds : 1000 / milliseconds
  return value.toLocaleString('en', { maximumSignificantDigits: 3 })
}

export const TABLE_HEAD =
  '| Work | Facade | Beside | Speed | Target | Met |\n| --- | --- | --- | --- | --- | --- |'

export function rowOf(result: Result): string {
  const { work, times } = result
  const verdicts = verdictsOf(result)
  const peers = Object.keys(times)
    .filter((name) => name !== 'Facade')
    .toSorted((a, b) => times[a]! - times[b]!)
  const cells = [
    work.title,
    `${figureOf(times.Facade!, work.unit)}${work.unit === 'per second' ? '/s' : ` ${work.unit}`}`,
    peers.map((name) => `${name} ${figureOf(times[name]!, work.unit)}`).join('; '),
    verdicts.map(({ outcome }) => outcome).join('; '),
    verdicts.map(({ target }) => target).join('; '),
    verdicts.map(({ met }) => (met ? 'yes' : '**no**')).join('; '),
  ]
  return `| ${cells.join(' | ')} |`
}
