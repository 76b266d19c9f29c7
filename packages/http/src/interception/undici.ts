// undici is what Node's `fetch` is made of. Its interceptors, agents and pools all end in a Client, which has one
// connection. A faked request runs down to there, and then goes to a twin of that Client whose connection is ours.

import { AsyncResource } from 'node:async_hooks'
import { withNewCallbacks } from '../requests/dispatcher.ts'
import { connectTo, type Forward } from './memory-server.ts'
import { patch, type Interceptor } from './patch.ts'
import { targetOf, type Responder, type Route } from './route.ts'

/** On the options of a request: the first dispatcher that it met, and `route` in the context of its caller. */
const CALLER = Symbol('caller')

interface Options {
  readonly origin?: string | URL
  readonly path: string
  readonly method: string
  readonly query?: Record<string, string>
  readonly upgrade?: unknown
  readonly [CALLER]?: { dispatcher?: Dispatcher; route?: Route }
}

type Args = [options: Options, handler: object]

interface Dispatcher {
  readonly closed: boolean
  readonly destroyed: boolean
  dispatch(...args: Args): boolean
  close(callback: () => void): void
}

type ClientClass = new (origin: string, options: object) => Dispatcher

/** The options of a Client that its twin keeps, each with the description of the symbol that stores it. */
const SETTINGS = Object.entries({
  headersTimeout: 'headers timeout',
  bodyTimeout: 'body timeout',
  maxHeaderSize: 'max headers size',
  maxResponseSize: 'max response size',
  strictContentLength: 'strict content length',
})

const TIMEOUT = { name: 'HeadersTimeoutError', code: 'UND_ERR_HEADERS_TIMEOUT' }

let isRouted = false

/** Starts a request that is to go to the network, without the watcher of undici's diagnostics refusing it. */
export function asRouted<Result>(start: () => Result): Result {
  isRouted = true
  try {
    return start()
  } finally {
    isRouted = false
  }
}

/** Gives a function that wraps the copy of undici which a dispatcher is from. */
export function interceptUndici(route: Route): (dispatcher: unknown) => void {
  const dispatch: Interceptor<Args, Dispatcher> = (original, args, self) => {
    const [given, handler] = args
    if (typeof given?.path !== 'string' || self.closed || self.destroyed) return original(...args)
    // A full Pool hands a request on later, from the events of another.
    const caller = given[CALLER] ?? { dispatcher: self, route: AsyncResource.bind(route) }
    const options = { ...given, [CALLER]: caller }
    if (!('pipelining' in self)) return original(options, handler)

    const url = urlOf({ ...options, origin: (settingOf(self, 'url') as URL | undefined) ?? options.origin })
    // Left unrouted, so that the watcher below stops it if it should have been faked.
    if (!url) return original(...args)
    const responder = caller.route?.(String(options.method).toUpperCase(), url)
    if (responder) return dispatchToTwin(self, responder, url, [options, handler])
    return asRouted(() => original(...args))
  }

  function watch(dispatcher: unknown): void {
    const given = Object(dispatcher) as object
    const isUndici = 'dispatch' in given && ('compose' in given || 'pipeline' in given)
    const base = isUndici && ownerOf(given, 'closed')
    if (base) patch(base, 'dispatch', dispatch)
  }

  // A copy of undici cannot be looked up, as it may be bundled. But each Client and Pool that it makes is an emitter.
  patch(process.getBuiltinModule('node:events').EventEmitter, 'init', (init, args, emitter) => {
    init(...args)
    watch(emitter)
  })

  // A Client from before all this is seen only in undici's diagnostics, which are too late to answer a request.
  process.getBuiltinModule('node:diagnostics_channel').subscribe('undici:request:create', (message) => {
    const { request } = message as { request: Options & Record<string, (error: Error) => void> }
    const url = isRouted ? undefined : urlOf(request)
    const error = url && route(request.method, url)?.refuse()
    // undici does not send a request that has failed. Bun publishes here too, and has neither method.
    if (error) (request.onResponseError ?? request.onError)?.call(request, error)
  })
  return watch
}

function dispatchToTwin(client: Dispatcher, responder: Responder, url: URL, [options, handler]: Args): true {
  const forward = forwarder(options[CALLER]!.dispatcher!, url, options.method)
  // Never a subclass, whose constructor might ignore `connect`.
  const Client = ownerOf(client, 'pipelining')!.constructor as ClientClass
  const twin = new Client(url.origin, {
    ...Object.fromEntries(SETTINGS.map(([option, symbol]) => [option, settingOf(client, symbol)])),
    connect: (_: unknown, done: (error: null, socket: object) => void) =>
      void Promise.resolve().then(() => done(null, connectTo(responder, options.method, forward, TIMEOUT))),
  })
  twin.dispatch({ ...options, [CALLER]: {} }, handler)
  twin.close(() => responder.end())
  return true
}

/** By `dispatch`, because the dispatchers of Node 20.19 have no `request`. */
function forwarder(dispatcher: Dispatcher, url: URL, method: string): Forward {
  return ({ headers: { ...headers }, body, signal }) =>
    new Promise((resolve, reject) => {
      // undici writes these itself, and refuses them from a caller.
      for (const name of ['connection', 'transfer-encoding', 'proxy-authorization']) delete headers[name]
      const content = new (process.getBuiltinModule('node:stream').PassThrough)().on('error', reject)
      const handler = withNewCallbacks({
        onConnect: (abort) => signal.addEventListener('abort', () => abort(signal.reason)),
        onHeaders(status, raw, resume) {
          const rawHeaders = raw.map((bytes) => bytes.toString('latin1'))
          if (status >= 200) resolve({ status, rawHeaders, body: content.on('drain', resume) })
          return true
        },
        onData: (chunk) => content.write(chunk),
        onComplete: () => content.end(),
        onError: (error) => content.destroy(error as Error),
      })
      const options = { origin: url.origin, path: url.pathname + url.search, method, headers, body }
      dispatcher.dispatch({ ...options, [CALLER]: {} }, handler)
    })
}

function urlOf({ origin, path, method, query, upgrade }: Options): URL | undefined {
  if (upgrade || method === 'CONNECT' || !origin) return undefined
  const search = query ? `?${process.getBuiltinModule('node:querystring').stringify(query)}` : ''
  return targetOf(String(origin).replace(/\/$/, ''), path + search)
}

function ownerOf(object: object | null, name: string): object | null {
  return !object || Object.hasOwn(object, name) ? object : ownerOf(Reflect.getPrototypeOf(object), name)
}

function settingOf(client: object, description: string): unknown {
  const symbol = Object.getOwnPropertySymbols(client).find((each) => each.description === description)
  return symbol && Reflect.get(client, symbol)
}
