import { tracingChannel, type TracingChannel } from 'node:diagnostics_channel'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { isThenable } from '../../runtime/values.ts'
import type { ChannelMessage, ChannelName, PublishedError } from './messages.ts'

type Wrapper = <Result>(work: () => Result) => Result

/** The fields that are known at the end. An `error` among them marks a failure that was not thrown. */
type Ending<Name extends ChannelName> = Omit<Partial<ChannelMessage<Name>>, 'error'> & { error?: unknown }

const wrappers = processWide('@facade/core:operation-wrappers', () => new WeakMap<object, Wrapper>())

/**
 * For a subscriber of `start`: has the operation run inside `wrapper`, which must call it once. It is for an async
 * context that `bindStore` cannot set, because its `AsyncLocalStorage` is private, as that of OpenTelemetry is.
 */
export function wrapOperation(message: object, wrapper: Wrapper): void {
  const earlier = wrappers.get(message)
  wrappers.set(message, earlier ? (work) => earlier(() => wrapper(work)) : wrapper)
}

/**
 * Publishes operations on a tracing channel, with the events of Node's `tracePromise`. That method itself would
 * hand subscribers the result and the error, and would make a promise of an answer that came at once.
 */
export class OperationChannel<Name extends ChannelName> {
  readonly #channel: TracingChannel<unknown, object> & { readonly hasSubscribers?: boolean }

  constructor(name: Name) {
    this.#channel = tracingChannel(name)
  }

  /** Check this before building a message, which is wasted without a subscriber. */
  get hasSubscribers(): boolean {
    return this.#channel.hasSubscribers === true
  }

  /** Gives what `work` gives. If that is a thenable, it comes back as a promise. */
  trace<Result>(
    message: ChannelMessage<Name>,
    work: () => Result,
    endingOf?: (result: Awaited<Result>) => Ending<Name>,
  ): Result {
    const { start, end } = this.#channel
    return start.runStores(message, () => {
      let result: Result
      try {
        const wrapper = wrappers.get(message)
        result = wrapper ? wrapper(() => started(work())) : started(work())
      } catch (error) {
        this.#endAtOnce(message, { error })
        throw error
      }
      if (!isThenable(result)) {
        this.#endAtOnce(message, endingOf?.(result as Awaited<Result>))
        return result
      }
      end.publish(message)
      return result.then(
        (value) => {
          this.#endLater(message, endingOf?.(value as Awaited<Result>))
          return value
        },
        (error: unknown) => {
          this.#endLater(message, { error })
          throw error
        },
      )
    }) as Result
  }

  /** A synchronous operation also publishes `asyncEnd`, so that one event marks the end of every operation. */
  #endAtOnce(message: object, ending: object | undefined): void {
    this.#note(message, ending)
    this.#channel.end.publish(message)
    this.#endLater(message, undefined)
  }

  #endLater(message: object, ending: object | undefined): void {
    this.#note(message, ending)
    this.#channel.asyncStart.publish(message)
    this.#channel.asyncEnd.publish(message)
  }

  #note(message: object, ending: object = {}): void {
    // `Reflect.set` does not throw if a subscriber has frozen the message.
    for (const [name, value] of Object.entries(ending))
      Reflect.set(message, name, name === 'error' ? publishedErrorOf(value) : value)
    if ('error' in ending) this.#channel.error.publish(message)
  }
}

/** Starts a lazy thenable, such as an ORM's query, exactly once and inside the traced operation. */
function started<Result>(result: Result): Result {
  return isThenable(result) ? (Promise.resolve(result) as Result) : result
}

type Fields = Partial<Record<'name' | 'code' | 'cause', unknown>>

/** The code may be that of the cause: `fetch` throws a bare `TypeError` for every failure of the network. */
function publishedErrorOf(error: unknown): PublishedError {
  const { name, cause, code = (Object(cause) as Fields).code } = Object(error) as Fields
  return {
    name: typeof name === 'string' ? name : 'Error',
    code: typeof code === 'string' ? code : undefined,
  }
}
