// What stands between Node's `fetch` and an undici dispatcher, which may be of another major than Node's own copy.

import type { Policy } from './policy.ts'

interface Dispatcher {
  dispatch(options: object, handler: object): unknown
}

/** The callbacks of a request up to undici 7. From 8 on, a dispatcher calls only those that 7 added. */
interface OldHandler {
  onConnect(abort: (reason: unknown) => void): void
  onHeaders(status: number, headers: Buffer[], resume: () => void, statusText: string): boolean
  onData(chunk: Buffer): boolean
  onComplete(trailers: []): void
  onError(error: unknown): void
}

interface Controller {
  abort(reason: unknown): void
  pause(): void
  resume(): void
}

/** The milliseconds that undici waits for the headers, and for each chunk of the body, unless it is told otherwise. */
const UNDICI_TIMEOUT = 300_000

/** The dispatcher to give `fetch`, or `undefined` if its default will do. */
export function dispatcherFor({ dispatcher, timeout }: Policy): Dispatcher | undefined {
  const given = dispatcher as Dispatcher | undefined
  const limits = timeout > UNDICI_TIMEOUT ? { headersTimeout: 0, bodyTimeout: 0 } : undefined
  if (!given && !limits) return undefined
  // It inherits all else, such as the `isMockActive` of a MockAgent, which `fetch` reads.
  return Object.assign(Object.create(given ?? null) as object, {
    dispatch(options: object, handler: object) {
      if ('onRequestStart' in handler)
        return (given ?? globalDispatchers(2)[0]!).dispatch({ ...options, ...limits }, handler)
      if (!given) return globalDispatchers(1)[0]!.dispatch({ ...options, ...limits }, handler)
      // undici 8 also keeps callers with the old callbacks on HTTP/1.1.
      return given.dispatch(
        { ...options, ...limits, allowH2: false },
        withNewCallbacks(handler as OldHandler),
      )
    },
  })
}

/** The dispatchers that all copies of undici share, by the version of their callbacks. That of `fetch` is first. */
export function globalDispatchers(version: 1 | 2): Dispatcher[] {
  // Jest gives tests a `globalThis` of their own, and Node's `fetch` reads the real one.
  const realGlobal = process.getBuiltinModule('node:vm').runInThisContext('globalThis') as object
  const key = Symbol.for(`undici.globalDispatcher.${version}`)
  return [realGlobal, globalThis].flatMap((global): Dispatcher[] => Reflect.get(global, key) ?? [])
}

/** Makes a handler work with every major of undici. */
export function withNewCallbacks(handler: OldHandler): object {
  return Object.assign(handler, {
    onRequestStart: (controller: Controller) => handler.onConnect((reason) => controller.abort(reason)),
    onResponseStart(controller: Controller, status: number, headers: object, statusText: string) {
      const raw = Object.entries(headers)
        .flatMap(([name, values]: [string, string | string[]]) =>
          [values].flat().flatMap((each) => [name, each]),
        )
        .map((text) => Buffer.from(text, 'latin1'))
      const wantsMore = handler.onHeaders(status, raw, () => controller.resume(), statusText)
      if (!wantsMore && status >= 200) controller.pause()
    },
    onResponseData: (controller: Controller, chunk: Buffer) => handler.onData(chunk) || controller.pause(),
    onResponseEnd: () => handler.onComplete([]),
    onResponseError: (_: unknown, error: unknown) => handler.onError(error),
  })
}
