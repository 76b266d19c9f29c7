import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { dismissAmbiguity, processWide, replacementOf } from '@facade/core/support'
import { intercept } from '../interception/intercept.ts'
import type { Announce, Responder, Route } from '../interception/route.ts'
import { backendOf, httpKey } from '../manager.ts'
import { guardStrayRequest } from '../requests/backend.ts'
import { isLoopback } from '../requests/urls.ts'
import type { FakeBackend } from './backend.ts'
import { isStubbedByAnyTest } from './stubs.ts'

const state = () =>
  processWide('@facade/http:routing', () => ({
    isGuardOn: false,
    pinned: new AsyncLocalStorage<{ route?: Route }>(),
  }))

/** From now on, each request of the process goes to the fake of the test that makes it, if that has one. */
export function startIntercepting({ guardsStrayCalls = false } = {}): void {
  // Only the set-up file turns the guard on. Otherwise it would depend on whether an earlier test made a fake.
  state().isGuardOn ||= guardsStrayCalls
  intercept(routeToCallersFake, announceToCallersFake)
}

/** Sends the requests of `call` to `route` until it settles. `route` runs in the async context from outside `call`. */
export async function withRoute(route: Route, call: () => Promise<Response>): Promise<Response> {
  const pin: { route?: Route } = { route: AsyncResource.bind(route) }
  try {
    return await state().pinned.run(pin, call)
  } finally {
    // A pooled socket keeps the async context that opened it, and goes on to serve other tests.
    delete pin.route
  }
}

function callersFake(): FakeBackend | undefined {
  const backend = backendOf(replacementOf(httpKey))
  return backend && 'route' in backend ? (backend as FakeBackend) : undefined
}

const announceToCallersFake: Announce = (method, url, call) => {
  let fake: FakeBackend | undefined
  try {
    fake = state().pinned.getStore()?.route ? undefined : callersFake()
  } catch (error) {
    // The request's route asks again, and deals with the error.
    dismissAmbiguity(error)
  }
  return fake ? fake.announce(method, url, call) : call()
}

function routeToCallersFake(method: string, url: URL): Responder | undefined {
  try {
    const route = state().pinned.getStore()?.route
    if (route) return route(method, url)
    const fake = callersFake()
    if (!fake && state().isGuardOn) guardStrayRequest(method, url)
    return fake?.route(method, url)
  } catch (error) {
    // The request is a stray call, or could belong to any of several tests.
    if (!isLoopback(url) || isStubbedByAnyTest(method, url))
      return { answer: () => Promise.reject(error), refuse: () => error as Error, end() {} }
    dismissAmbiguity(error)
    return undefined
  }
}
