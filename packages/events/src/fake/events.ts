import {
  assertionError,
  assertTally,
  invalidArgument,
  isSameClass,
  listLines,
  optionalService,
  Recording,
  show,
  traceAssertions,
  verdictOf,
} from '@facade/core/support'
import type { EventKey, EventOf, ListenerClass, ListenerContext, ListenerFunction } from '../contract.ts'
import { EventDispatcher } from '../dispatcher.ts'
import { ListenerRunner, runnerKey } from '../listeners/runner.ts'
import type { DispatchedEvent } from '../matching/dispatched-event.ts'
import { covers, describeKey, matchesKey, toKeys } from '../matching/keys.ts'

export type EventPredicate<Key> = (event: EventOf<Key>, context: ListenerContext) => boolean

type AnyPredicate = (event: never, context: ListenerContext) => unknown

interface RecordedEvent extends DispatchedEvent {
  readonly recording: Recording<unknown>
}

/** Records events in place of dispatching them. Listeners are still added to the real dispatcher. */
export class FakeEvents extends EventDispatcher {
  static {
    traceAssertions(this)
  }

  readonly #runner: () => ListenerRunner
  readonly #only: readonly EventKey[] | undefined
  readonly #except: EventKey[] = []
  readonly #recorded: RecordedEvent[] = []
  readonly #letThrough: RecordedEvent[] = []

  /** @internal */
  constructor(only?: EventKey | readonly EventKey[]) {
    const withoutApp = new ListenerRunner(undefined)
    const runner = () => optionalService(runnerKey) ?? withoutApp
    super(runner, (dispatched) => this.#intercept(dispatched))
    this.#runner = runner
    this.#only = only === undefined ? undefined : toKeys(only)
    if (this.#only?.length === 0)
      throw invalidArgument(
        'The list of events to fake is empty. To fake them all, call Event.fake() without one.',
      )
  }

  /**
   * Lets these events reach their listeners.
   *
   * @example
   * Event.fake().except([OrderPaid, 'audit.*'])
   */
  except(events: EventKey | readonly EventKey[]): this {
    this.#except.push(...toKeys(events))
    return this
  }

  /** The faked events of a class, or the payloads of a name or a pattern, oldest first. */
  dispatched<const Key extends EventKey>(
    event: Key,
    predicate?: NoInfer<EventPredicate<Key>>,
  ): EventOf<Key>[] {
    const key = toKey(event)
    if (select(this.#recorded, key).length === 0) this.#assertNoneLetThrough(key)
    return select(this.#recorded, key, predicate).map(({ recording }) => recording.value as EventOf<Key>)
  }

  /** Asserts that the event was dispatched: at all, so that the predicate holds, or exactly so many times. */
  assertDispatched<const Key extends EventKey>(
    event: Key,
    expected?: NoInfer<EventPredicate<Key>> | number,
  ): void {
    if (typeof expected !== 'number') return this.#assert(event, expected, undefined)
    if (!Number.isInteger(expected) || expected < 0)
      throw invalidArgument(`${show(expected)} is not a number of times.`)
    this.#assert(event, undefined, expected)
  }

  assertNotDispatched<const Key extends EventKey>(
    event: Key,
    predicate?: NoInfer<EventPredicate<Key>>,
  ): void {
    this.#assert(event, predicate, 0)
  }

  /** Asserts that no faked event was dispatched. */
  assertNothingDispatched(): void {
    this.#assertTally('anything', this.#recorded.length, 0)
  }

  /** Asserts that the listener would run for the event: by that key, by a parent class, or by a pattern. */
  assertListening(event: EventKey, listener: ListenerFunction<never> | ListenerClass<never>): void {
    const key = toKey(event)
    const all = this.#runner().registry.all()
    const own = all.filter(({ handler }) => isSameClass(handler.listener, listener, 'listenerName'))
    if (own.some(({ keys }) => keys.some((each) => covers(each, key)))) return
    const lines = all.map(
      ({ keys, handler }) => `${show(handler.listener)} to ${keys.map(describeKey).join(', ')}`,
    )
    throw assertionError(
      `Expected ${show(listener)} to listen to ${describeKey(key)}, but it does not.\n` +
        (lines.length === 0 ? 'There are no listeners.' : `What listens:\n${listLines(lines)}`),
    )
  }

  #intercept(dispatched: DispatchedEvent): boolean {
    const isListed = (keys: readonly EventKey[]) => keys.some((key) => matchesKey(key, dispatched))
    const isFaked = (!this.#only || isListed(this.#only)) && !isListed(this.#except)
    if (isFaked) this.#runner().assertQueueable(dispatched)
    const list = isFaked ? this.#recorded : this.#letThrough
    list.push({ ...dispatched, recording: new Recording(dispatched.event) })
    return isFaked
  }

  /**
   * Fails if such an event was not faked and reached its listeners, for which `assertNotDispatched` or a count would
   * pass.
   */
  #assertNoneLetThrough(key: EventKey, predicate?: AnyPredicate): void {
    if (select(this.#letThrough, key, predicate).length === 0) return
    throw assertionError(
      `${describeKey(key)} was dispatched, but it is not faked, so it was not recorded. Add it to Event.fake().`,
    )
  }

  #assert<Key extends EventKey>(
    event: Key,
    predicate: EventPredicate<Key> | undefined,
    times?: number,
  ): void {
    if (predicate !== undefined && typeof predicate !== 'function')
      throw invalidArgument(`${show(predicate)} is not a predicate. Give a function that tests the event.`)
    const found = this.dispatched(event, predicate).length
    if (times !== undefined) this.#assertNoneLetThrough(event, predicate)
    this.#assertTally(`${predicate ? 'a matching ' : ''}${describeKey(event)}`, found, times)
  }

  #assertTally(subject: string, found: number, expected: number | undefined): void {
    const describe = ({ recording: { value: event }, Class, name }: RecordedEvent) =>
      Class ? show(event) : `${show(name)}${event === undefined ? '' : ` with ${show(event)}`}`
    assertTally({
      subject,
      verb: 'dispatched',
      found,
      expected,
      happened: () => this.#recorded.map(describe),
    })
  }
}

function toKey(event: unknown): EventKey {
  return toKeys([event])[0]!
}

function select(records: readonly RecordedEvent[], key: EventKey, predicate?: AnyPredicate): RecordedEvent[] {
  return records
    .filter((dispatched) => matchesKey(key, dispatched))
    .filter(
      ({ recording, name }) =>
        !predicate || recording.passes((event) => verdictOf(predicate(event as never, { name }), predicate)),
    )
}
