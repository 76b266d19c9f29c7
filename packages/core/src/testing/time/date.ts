import { processWide } from '../../runtime/copies/process-wide.ts'
import { OWN_NOW, SOURCE, sourceDate, timeOf, travelledTime, type MovableDate } from './now.ts'

/** The permanent wrappers of `Date`, which stay installed while no test travels, by the `Date` that each wraps. */
const lasting = processWide('@facade/core:lasting-dates', () => new WeakMap<object, DateConstructor>())

export function replaceDate(): void {
  const source = sourceDate()
  if (Date === source) globalThis.Date = lasting.get(source) ?? movableDate(source)
}

export function restoreDate(): void {
  const current: MovableDate = Date
  const source = Object.hasOwn(current, SOURCE) ? current[SOURCE]! : current
  globalThis.Date = lasting.get(source) ?? source
}

/**
 * Installs our `Date` permanently, so that a library that keeps a reference to `Date` or `Date.now` follows time
 * travel.
 */
export function replaceDatePermanently(): void {
  restoreDate()
  if (Object.hasOwn(Date, SOURCE)) return
  const [Source, Movable] = [Date, movableDate(Date)]
  lasting.set(Source, Movable)
  // Libraries recognise a date by `value.constructor === Date`.
  if (Source.prototype.constructor === Source) Source.prototype.constructor = Movable
  globalThis.Date = Movable
}

function movableDate(Source: DateConstructor): DateConstructor {
  const now = () => travelledTime(Source) ?? timeOf(Source)

  function Date(...args: unknown[]): unknown {
    if (!new.target) return new Source(now()).toString()
    return Reflect.construct(Source, args.length === 0 ? [now()] : args, new.target)
  }

  // One prototype keeps `instanceof Date` true for dates made before, during and after the travel.
  Date.prototype = Source.prototype
  // Bound, so that its source text is that of a native function, by which libraries know a built-in class.
  const Movable = Object.setPrototypeOf(Date.bind(undefined), Source) as object
  const method = (value: unknown) => ({ value, writable: true, configurable: true })
  return Object.defineProperties(Movable, {
    prototype: { value: Source.prototype },
    name: { value: 'Date' },
    length: { value: Source.length },
    now: method(now),
    parse: method(Source.parse),
    UTC: method(Source.UTC),
    [SOURCE]: { value: Source },
    [OWN_NOW]: { value: now },
  }) as unknown as DateConstructor
}
