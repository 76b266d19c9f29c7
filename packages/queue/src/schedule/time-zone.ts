import { show, warnOnce } from '@facade/core/support'

const DAY = 86_400_000

/** Each is in common use for several zones, and Node picks one without a word: `BST` is Bangladesh. */
const AMBIGUOUS = /^(?:ACT|ART|AST|BST|CST|ECT|IST|NST|SST)$/i
const ABBREVIATION = /^(?!GMT|UCT)[A-Z]{2}T$/i

/** Converts between instants and wall-clock times. A wall-clock time is the instant at which UTC shows the same. */
export class TimeZone {
  readonly #format: Intl.DateTimeFormat

  /** Throws a plain error that says what is wrong with the name. */
  constructor(name: string) {
    const advice = "Use a name such as 'Europe/London'."
    try {
      this.#format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' })
    } catch (cause) {
      throw new Error(`${show(name)} is not a time zone. ${advice}`, { cause })
    }
    const meant = this.#format.resolvedOptions().timeZone
    if (AMBIGUOUS.test(name))
      throw new Error(
        `The time zone ${show(name)} is ambiguous, and Node would take it for ${meant}. ${advice}`,
      )
    if (ABBREVIATION.test(name))
      warnOnce(
        `The time zone ${show(name)} is taken for ${meant}, whose daylight saving may not be yours. ${advice}`,
      )
  }

  wallTimeAt(instant: number): number {
    return instant + this.#offsetAt(instant)
  }

  /** The first instant at which the clocks show this time or, if they skip it, the end of that gap. */
  instantOf(wallTime: number): number {
    let late = wallTime - this.#offsetAt(wallTime - DAY)
    if (this.wallTimeAt(late) === wallTime) return late
    let early = wallTime - this.#offsetAt(wallTime + DAY)
    if (this.wallTimeAt(early) === wallTime) return early
    // Intl does not say when the clocks change, so that instant is found by bisection.
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2)
      if (this.wallTimeAt(middle) < wallTime) early = middle
      else late = middle
    }
    return late
  }

  #offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(this.#format.format(instant)) ?? []
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000
  }
}
