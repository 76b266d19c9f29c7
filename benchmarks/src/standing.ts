import { LEVEL, type Times, type Work } from './work.ts'

export interface Standing {
  /** The fastest peer. In a row that has no peer, the fastest other form of Facade. */
  readonly fastest: string
  /** Facade's speed as a multiple of that one's. */
  readonly ratio: number
  readonly isBehind: boolean
  /** The other contenders, fastest first. */
  readonly others: readonly string[]
}

export function fastestFirst(names: readonly string[], times: Times): string[] {
  return names.toSorted((a, b) => times[a]! - times[b]!)
}

export function standingOf(work: Work, times: Times): Standing {
  const names = fastestFirst(Object.keys(times), times).filter(
    (name) => name !== 'Facade' && name !== work.baseline,
  )
  const fastest = names.find((name) => !name.startsWith('Facade')) ?? names[0]!
  const ratio = times[fastest]! / times.Facade!
  return { fastest, ratio, isBehind: ratio < LEVEL, others: names.filter((name) => name !== fastest) }
}

/** Rounded down, so that a ratio never shows a target that it misses. */
export function formatRatio(ratio: number): string {
  return `${(Math.floor(ratio * 100) / 100).toFixed(2)}x`
}
