import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { processWide, replacementOf } from '@facade/core/support'
import { intercept } from '../interception/intercept.ts'
import type { Responder, Route } from '../interception/route.ts'
import { backendOf, httpKey } from '../manager.ts'
import { guardStrayRequest } from '../requests/backend.ts'
import { isLoopback } from '../requests/urls.ts'
import { findOutlivedStub } from './stubs.ts'

const state = () =>
  processWide('@facade/http:routing', () => ({ isGuardOn: false, pinned: new AsyncLocalStorage<Route>() }))

/** From now on, each request of the process goes to the fake of the test that makes it, if that has one. */
export function startIntercepting({ guardsStrayCalls = false } = {}): void {
  // Only the set-up file turns the guard on. Otherwise it would depend on whether an earlier test made a fake.
  state().isGuardOn ||= guardsStrayCalls
  intercept(routeToCallersFake)
}

/** For `Http`, which has found its fake already. `route` runs in the async context from outside `call`. */
export function withRoute<Result>(route: Route, call: () => Result): Result {
  return state().pinned.run(AsyncResource.bind(route), call)
}

function routeToCallersFake(method: string, url: URL): Responder | undefined {
  try {
    const pinned = state().pinned.getStore()
    if (pinned) return pinned(method, url)
    const backend = backendOf(replacementOf(httpKey))
    if (backend && 'route' in backend) return (backend as { route: Route }).route(method, url)
    if (state().isGuardOn) guardStrayRequest(method, url)
    return undefined
  } catch (error) {
    // The request is a stray call, or could belong to any of several tests.
    if (isLoopback(url) && !findOutlivedStub(method, url)) return undefined
    return { answer: () => Promise.reject(error), refuse: () => error as Error, end() {} }
  }
}
