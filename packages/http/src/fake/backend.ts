import { TestingError } from '@facade/core'
import { currentApp, listLines, ownedByTest, withRealTimers } from '@facade/core/support'
import type { InterceptedRequest, Responder, Route } from '../interception/route.ts'
import type { HttpBackend } from '../requests/backend.ts'
import { findClient, NO_DEFAULTS, type ClientDefaults } from '../requests/clients.ts'
import { isLoopback } from '../requests/urls.ts'
import { Failures } from './failures.ts'
import { describeTarget, readRequest, type SentRequest } from './records.ts'
import type { FakeReplies, Received, Replier } from './replies.ts'
import { withRoute } from './routing.ts'
import { toStubs, type Stub } from './stubs.ts'

export interface Target {
  readonly method: string
  readonly url: URL
}

export interface Entry extends Target {
  /** `undefined` until its body has been read. */
  request: SentRequest | undefined
}

/** The stubs of one call of `Http.fake()` or `Http.stub()`. */
interface StubGroup {
  readonly stubs: Stub[]
  isVisible(): boolean
}

const TOO_EARLY =
  "Its undici Client is older than the first fake. Import '@facade/http/setup' in a set-up file of your runner."

/** Answers and records the requests of one test, from whichever client they come. */
export class FakeBackend implements HttpBackend {
  readonly clock = 'either'
  readonly failures = new Failures()
  /** Oldest first. */
  readonly entries = new Set<Entry>()
  /** The requests that went on to a real server on this machine. */
  readonly passedOn = new Map<string, Target>()
  /** Latest first. */
  readonly #groups: StubGroup[]

  constructor(replies: FakeReplies = { '*': {} }) {
    const stubs = toStubs(replies, 'Http.fake()', (error) => this.failures.add(error))
    this.#groups = [{ stubs, isVisible: () => true }]
  }

  stub(replies: FakeReplies): void {
    const stubs = toStubs(replies, 'Http.stub()', (error) => this.failures.add(error))
    // The fake may be that of a whole suite, whose other tests must not see these.
    const owner = ownedByTest(undefined, 'a stub', () => {})
    this.#groups.unshift({ stubs, isVisible: () => owner?.isVisible() ?? true })
  }

  defaultsOf(client: string): ClientDefaults {
    const app = currentApp()
    const advice = `A path alone needs the baseUrl of '${client}', so create the application in this test.`
    return app ? findClient(app, client) : { ...NO_DEFAULTS, advice }
  }

  fetch(url: URL, init: RequestInit): Promise<Response> {
    const route: Route = (...target) => {
      const responder = this.route(...target)
      return responder && { ...responder, timesOutAtOnce: true }
    }
    return withRoute(route, () => withRealTimers(() => fetch(url.href, init)))
  }

  /** No server needs the rest. */
  async waitToRetry(): Promise<void> {}

  route(method: string, url: URL): Responder | undefined {
    const stub = this.#stubFor(method, url)
    if (!stub && isLoopback(url)) return this.#passOn(method, url)
    const stray = stub ? undefined : this.#stray(method, url, this.#listPatterns())
    const replier = stub?.nextReplier() ?? rejectWith(stray!)
    const entry: Entry = { method, url, request: undefined }
    this.entries.add(entry)

    const ended = new AbortController()
    let receive!: (request: Promise<Received>) => void
    // Started now, so that a reply's function runs as part of the test, and its delay is on the test's clock at once.
    const response = replier(new Promise((resolve) => (receive = resolve)), ended.signal)
    response.catch(() => {})
    const record = async (request: InterceptedRequest): Promise<Received> => {
      entry.request = await readRequest(method, url, request)
      return { request: entry.request, forward: () => request.forward(ended.signal) }
    }
    let isSent = false
    const end = () => {
      if (!isSent) this.entries.delete(entry)
      ended.abort()
    }
    return {
      answer(request) {
        isSent = true
        receive(record(request))
        return response
      },
      refuse: () => {
        end()
        return stray ?? this.#stray(method, url, TOO_EARLY)
      },
      end,
    }
  }

  /** `*` alone means all else, and leaves supertest and a test's own servers working. */
  #stubFor(method: string, url: URL): Stub | undefined {
    return this.#stubs().find(
      ({ pattern }) => pattern.matches(method, url) && !(pattern.isCatchAll && isLoopback(url)),
    )
  }

  #stubs(): Stub[] {
    return this.#groups.flatMap((group) => (group.isVisible() ? group.stubs : []))
  }

  #passOn(method: string, url: URL): undefined {
    this.passedOn.set(`${method} ${url.href}`, { method, url })
  }

  #stray(method: string, url: URL, advice: string): Error {
    const error = new TestingError(
      'E_STRAY_CALL',
      `Http.fake() stopped ${describeTarget(method, url)}. ${advice}`,
    )
    this.failures.add(error)
    return error
  }

  #listPatterns(): string {
    const patterns = this.#stubs().map(({ pattern }) => pattern.toString())
    if (patterns.length === 0) return 'It was given no patterns.'
    return `None of its patterns matches:\n${listLines(patterns)}`
  }
}

function rejectWith(error: Error): Replier {
  return (received) => received.then(() => Promise.reject(error))
}
