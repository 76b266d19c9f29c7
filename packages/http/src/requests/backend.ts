import type { Application } from '@facade/core'
import { guardStrayCall, sleep, withRealTimers, type TimerClock } from '@facade/core/support'
import { findClient, type ClientDefaults } from './clients.ts'
import { publishRequest } from './published.ts'
import { isLoopback } from './urls.ts'

/** The one part of the client that the fake replaces. */
export interface HttpBackend {
  /** What measures a time-out under a test runner's fake timers. */
  readonly clock: TimerClock
  defaultsOf(client: string): ClientDefaults
  /** `resendCount` is how many requests the same call has sent before, as tries or redirects. */
  fetch(url: URL, init: RequestInit & { method: string }, resendCount: number): Promise<Response>
  waitToRetry(milliseconds: number, signal: AbortSignal | undefined): Promise<void>
}

export class AppBackend implements HttpBackend {
  readonly clock = 'real'
  readonly #app: Application

  constructor(app: Application) {
    this.#app = app
  }

  defaultsOf(client: string): ClientDefaults {
    return findClient(this.#app, client)
  }

  fetch(url: URL, init: RequestInit & { method: string }, resendCount: number): Promise<Response> {
    guardStrayRequest(init.method, url)
    return publishRequest(url, init, resendCount, (sent) => withRealTimers(() => fetch(url.href, sent)))
  }

  waitToRetry(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
    return sleep(milliseconds, { signal })
  }
}

/** Throws under `preventStrayCalls()`, unless the request stays on this machine. */
export function guardStrayRequest(method: string, url: URL): void {
  if (!isLoopback(url)) guardStrayCall(`${url.host} (${method})`, 'Http.fake()')
}
