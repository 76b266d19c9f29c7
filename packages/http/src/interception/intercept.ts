import { globalDispatchers } from '../requests/dispatcher.ts'
import { interceptFetch } from './fetch.ts'
import { interceptNodeHttp } from './node-http.ts'
import type { Announce, Route } from './route.ts'
import { interceptUndici } from './undici.ts'

/** Jest gives this to every CommonJS module. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined

const SLOT = Symbol.for('facade.http.router')

interface Slot {
  current: Route
  watchDispatcher?: (dispatcher: unknown) => void
}

/**
 * Sends every request of this process to `route` first. Only HTTP clients are wrapped, never sockets, so other
 * protocols cannot be affected. Calling it again also wraps a `fetch` that was set in the meantime.
 */
export function intercept(route: Route, announce: Announce): void {
  // Jest's test files each have their own globals and copies of this package, but share Node's modules.
  // So those are wrapped once, and lead to the route of the latest file, for as long as that file runs.
  const http = process.getBuiltinModule('node:http')
  if (!Object.hasOwn(http, SLOT)) Object.defineProperty(http, SLOT, { value: {} })
  const slot = Reflect.get(http, SLOT) as Slot
  slot.current = (method, url) =>
    typeof jest !== 'undefined' && jest.isEnvironmentTornDown?.() ? undefined : route(method, url)

  const latest: Route = (method, url) => slot.current(method, url)
  slot.watchDispatcher ??= interceptUndici(latest)
  for (const version of [1, 2] as const) globalDispatchers(version).forEach(slot.watchDispatcher)
  interceptFetch(latest, announce, slot.watchDispatcher)
  interceptNodeHttp(latest)
}
