// `Intl` and `Temporal` read the system's clock themselves, and never ask `Date`.

import { processWide } from '../../runtime/copies/process-wide.ts'
import type { AnyFunction } from '../../runtime/values.ts'
import { travelledTime } from './now.ts'

interface ZonedTime {
  readonly timeZoneId?: string
  /** In the draft that Node has behind `--harmony-temporal`. */
  readonly timeZone?: unknown
  toPlainDateTime(): unknown
  toPlainDate(): unknown
  toPlainTime(): unknown
}

interface Temporal {
  readonly Now: { zonedDateTimeISO(zone: unknown): ZonedTime }
  readonly Instant: { fromEpochMilliseconds(time: number): { toZonedDateTimeISO(zone: unknown): ZonedTime } }
}

const state = processWide('@facade/core:other-clocks', () => ({
  isPermanent: false,
  patched: new WeakSet<object>(),
  undoSteps: [] as (() => void)[],
  // Taken now, because a runner's fake `Intl` has a prototype of its own. Node can be built without `Intl`.
  formatterPrototype: globalThis.Intl?.DateTimeFormat.prototype as object | undefined,
}))

export function replaceOtherClocks(): void {
  if (state.formatterPrototype) patchFormatters(state.formatterPrototype)
  patchFakeIntl(globalThis.Intl)
  const { Temporal } = globalThis as { Temporal?: Temporal }
  if (Temporal) patchTemporal(Temporal)
}

export function restoreOtherClocks(): void {
  if (!state.isPermanent) for (const undo of state.undoSteps.splice(0)) undo()
}

export function replaceOtherClocksPermanently(): void {
  replaceOtherClocks()
  if (state.isPermanent) return
  state.isPermanent = true
  // A formatter that is made under a runner's fake timers, and before the travel, must follow it too.
  let current = globalThis.Intl
  Object.defineProperty(globalThis, 'Intl', {
    configurable: true,
    get: () => current,
    set(next: typeof Intl) {
      current = next
      patchFakeIntl(next)
    },
  })
}

function patchFormatters(prototype: object): void {
  const formats = new WeakMap<AnyFunction, AnyFunction>()
  patch(prototype, 'formatToParts', ({ value }) => ({ value: withTravelledDefault(value as AnyFunction) }))
  // A getter, which gives each formatter one bound function.
  patch(prototype, 'format', (original) => ({
    get(this: unknown) {
      const format = original.get!.call(this) as AnyFunction
      if (!formats.has(format)) formats.set(format, withTravelledDefault(format))
      return formats.get(format)
    },
  }))
}

/** The formatters of Vitest's, Jest's and Sinon's fake timers are plain objects that fill in their own time. */
function patchFakeIntl(intl: object | undefined): void {
  if (!intl || !Object.hasOwn(intl, 'clock')) return
  patch(intl, 'DateTimeFormat', ({ value }) => ({
    value: new Proxy(value as new () => object, {
      apply: (Fake, _, args) => patchFakeFormatter(Reflect.construct(Fake, args) as object),
      construct: (Fake, args) => patchFakeFormatter(Reflect.construct(Fake, args) as object),
    }),
  }))
}

function patchFakeFormatter(formatter: object): object {
  for (const name of ['format', 'formatToParts']) {
    if (!Object.hasOwn(formatter, name)) continue
    Reflect.set(formatter, name, withTravelledDefault(Reflect.get(formatter, name) as AnyFunction))
  }
  return formatter
}

function withTravelledDefault(format: AnyFunction): AnyFunction {
  return function (this: unknown, date?: unknown) {
    const time = date === undefined ? travelledTime() : undefined
    // As a `Date`, because some fakes take the number 0 for no argument.
    return format.call(this, time === undefined ? date : new Date(time))
  }
}

function patchTemporal({ Now, Instant }: Temporal): void {
  const realZonedTime = Now.zonedDateTimeISO.bind(Now)
  const zoned = (time: number, zone: unknown) => {
    const { timeZoneId, timeZone } = realZonedTime(zone)
    return Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZoneId ?? timeZone)
  }
  const readers: Record<string, (time: number, zone: unknown) => unknown> = {
    instant: (time) => Instant.fromEpochMilliseconds(time),
    zonedDateTimeISO: zoned,
    plainDateTimeISO: (time, zone) => zoned(time, zone).toPlainDateTime(),
    plainDateISO: (time, zone) => zoned(time, zone).toPlainDate(),
    plainTimeISO: (time, zone) => zoned(time, zone).toPlainTime(),
  }
  for (const [name, read] of Object.entries(readers)) {
    patch(Now, name, ({ value }) => ({
      value(zone?: unknown) {
        const time = travelledTime()
        return time === undefined ? (value as AnyFunction).call(Now, zone) : read(time, zone)
      },
    }))
  }
}

/** Replaces an own method or getter, unless it is ours already. */
function patch(
  owner: object,
  name: string,
  replace: (original: PropertyDescriptor) => PropertyDescriptor,
): void {
  const functionOf = (descriptor: { get?: unknown; value?: unknown }) =>
    (descriptor.get ?? descriptor.value) as object
  const original = Object.getOwnPropertyDescriptor(owner, name)
  if (!original?.configurable || state.patched.has(functionOf(original))) return
  const replacement = replace(original)
  state.patched.add(functionOf(replacement))
  Object.defineProperty(owner, name, replacement)
  if (!state.isPermanent) state.undoSteps.push(() => Object.defineProperty(owner, name, original))
}
