import { TestingError } from '@facade/core'
import { currentApp, listLines, ownedByTest, withRealTimers } from '@facade/core/support'
import type { InterceptedRequest, Responder, Route } from '../interception/route.ts'
import type { HttpBackend } from '../requests/backend.ts'
import { findClient, NO_DEFAULTS, type ClientDefaults } from '../requests/clients.ts'
import { isLoopback } from '../requests/urls.ts'
import { Failures } from './failures.ts'
import { describeTarget, readRequest, type SentRequest } from './records.ts'
import type { FakeReplies, Received } from './replies.ts'
import { withRoute } from './routing.ts'
import { findOutlivedStub, findStub, toStubs, type Stub } from './stubs.ts'

export interface Target {
  readonly method: string
  readonly url: URL
}

export interface Entry extends Target {
  /** `undefined` until its body has been read. */
  request: SentRequest | undefined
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
  readonly #stubs: Stub[]
  readonly #test = ownedByTest(undefined, 'a fake', () => {})?.test

  constructor(replies: FakeReplies = { '*': {} }) {
    this.#stubs = toStubs(replies, 'Http.fake()', (error) => this.failures.add(error))
  }

  stub(replies: FakeReplies): void {
    this.#stubs.unshift(...toStubs(replies, 'Http.stub()', (error) => this.failures.add(error)))
  }

  defaultsOf(client: string): ClientDefaults {
    const app = currentApp()
    const advice = `A path alone needs the baseUrl of '${client}', so create the application in this test.`
    return app ? findClient(app, client) : { ...NO_DEFAULTS, advice }
  }

  fetch(url: URL, init: RequestInit & { method: string }): Promise<Response> {
    return this.announce(init.method, url, () => withRealTimers(() => fetch(url.href, init)), true)
  }

  /** Counts a call of `fetch` as under way from now, and keeps it with this fake even if that ends first. */
  announce(
    method: string,
    url: URL,
    call: () => Promise<Response>,
    timesOutAtOnce = false,
  ): Promise<Response> {
    const unrouted: Entry[] = [{ method, url, request: undefined }]
    this.entries.add(unrouted[0]!)
    const route: Route = (...target) => {
      const responder = this.route(...target, unrouted.pop())
      return responder && { ...responder, timesOutAtOnce }
    }
    return withRoute(route, call).finally(() => this.entries.delete(unrouted.pop()!))
  }

  /** No server needs the rest. */
  async waitToRetry(): Promise<void> {}

  /** `announced` keeps the place of a request among the records. */
  route(method: string, url: URL, announced?: Entry): Responder | undefined {
    // The fake may be that of a whole suite, whose tests must not see each other's stubs.
    const stubs = this.#stubs.filter(({ owner }) => !owner || owner.test === this.#test || owner.isVisible())
    // What the caller's ended test had faked stays faked, also where this fake would let it through.
    const outlived = findOutlivedStub(method, url)
    const stub = findStub(stubs, method, url) ?? (isLoopback(url) ? outlived : undefined)
    const entry: Entry = Object.assign(announced ?? {}, { method, url, request: undefined })
    if (!stub && isLoopback(url)) {
      this.entries.delete(entry)
      return void this.passedOn.set(`${method} ${url.href}`, entry)
    }
    const stray = stub ? undefined : this.#stray(method, url, listPatterns(stubs))
    this.entries.add(entry)

    const ended = new AbortController()
    let receive!: (request: Promise<Received>) => void
    const received = new Promise<Received>((resolve) => (receive = resolve))
    // Started now, so that a reply's function runs as part of the test, and its delay is on the test's clock at once.
    const response = stub?.reply(received, ended.signal) ?? received.then(() => Promise.reject(stray))
    response.catch(() => {})
    const record = async (request: InterceptedRequest): Promise<Received> => {
      entry.request = await readRequest(method, url, request)
      const real = { request: entry.request, forward: () => request.forward(ended.signal) }
      if (!outlived || outlived === stub) return real
      return { ...real, forward: () => outlived.reply(Promise.resolve(real), ended.signal) }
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

  #stray(method: string, url: URL, advice: string): Error {
    const error = new TestingError(
      'E_STRAY_CALL',
      `Http.fake() stopped ${describeTarget(method, url)}. ${advice}`,
    )
    this.failures.add(error)
    return error
  }
}

function listPatterns(stubs: Stub[]): string {
  if (stubs.length === 0) return 'It was given no patterns.'
  return `None of its patterns matches:\n${listLines(stubs.map(({ pattern }) => pattern.toString()))}`
}
