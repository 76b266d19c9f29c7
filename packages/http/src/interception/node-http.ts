// A request is routed before its agent looks for a socket. One that is left alone goes on untouched. Any other gets
// a connection of its own, in memory, so no pool can carry one test's request to another test's fake.

import type { ClientRequest, RequestOptions } from 'node:http'
import type { Socket } from 'node:net'
import { isPlainObject, realTimers } from '@facade/core/support'
import { parseUrl } from '../requests/urls.ts'
import { connectTo, type Forward } from './memory-server.ts'
import { patch } from './patch.ts'
import { targetOf, type Route } from './route.ts'

/** On a request that has been routed: whether it is faked. On the options of one that is forwarded: `false`. */
const IS_FAKED = Symbol.for('facade.http.isFaked')

type Options = RequestOptions & { [IS_FAKED]?: false }
type Request = ClientRequest & { [IS_FAKED]?: boolean }
type Agent = { options?: RequestOptions }

export function interceptNodeHttp(route: Route): void {
  const http = process.getBuiltinModule('node:http')
  interceptAgent(route, http.Agent.prototype)
  // Some agents have an `addRequest` of their own. Wherever an agent came from, a request stores it before using it.
  if (!('agent' in http.ClientRequest.prototype))
    Object.defineProperty(http.ClientRequest.prototype, 'agent', {
      configurable: true,
      set(this: ClientRequest, value: object | undefined) {
        Object.defineProperty(this, 'agent', { value, writable: true, enumerable: true, configurable: true })
        if (value) interceptAgent(route, value)
      },
    })

  let hasPatched = false
  for (const protocol of ['http:', 'https:']) {
    for (const name of ['request', 'get']) {
      const isNew = patch(moduleOf(protocol), name, (original, args) =>
        original(...args.map((arg) => interceptWithoutAgent(route, protocol, arg, args[0]))),
      )
      hasPatched ||= isNew
    }
  }
  // For `import { request }`. It updates the imports of all of Node's modules, so it would make a test's stubs and
  // fake timers last.
  if (hasPatched && setTimeout === realTimers.setTimeout)
    process.getBuiltinModule('node:module').syncBuiltinESMExports?.()
}

const moduleOf = (protocol: unknown) =>
  process.getBuiltinModule(protocol === 'https:' ? 'node:https' : 'node:http')

function interceptAgent(route: Route, owner: object): void {
  patch<[Request, Options], Agent>(owner, 'addRequest', (original, args, agent) => {
    const [request, options] = args
    request[IS_FAKED] ??= takeOver(route, request, { ...options, agent } as Options)
    // A subclass may add cookies or refuse a host before it calls Node's method, so its own still runs.
    const isSubclass = owner instanceof process.getBuiltinModule('node:http').Agent
    return request[IS_FAKED] && !isSubclass ? request.onSocket(undefined as never) : original(...args)
  })
}

/** If the request is faked, it gets our socket in place of whichever its agent gives it. */
function takeOver(route: Route, request: Request, options: Options): boolean {
  const { protocol, method, path } = request
  const socket = socketFor(route, { ...options, protocol, method, path, headers: request.getHeaders() })
  if (!socket) return false
  // Its agent may refuse it, and then it never gets the socket.
  request.on(process.getBuiltinModule('node:events').errorMonitor, () => request.socket ?? socket.destroy())
  return patch<[Socket | undefined]>(request, 'onSocket', (onSocket, [real]) => {
    real?.destroy()
    onSocket(socket)
  })
}

/** A request with a `createConnection` has no agent. */
function interceptWithoutAgent(route: Route, protocol: string, argument: unknown, url: unknown): unknown {
  if (!isPlainObject(argument)) return argument
  const { agent, createConnection, path } = argument as RequestOptions
  if (agent || typeof createConnection !== 'function') return argument
  return {
    ...argument,
    createConnection(...args: Parameters<typeof createConnection>) {
      // Node takes the path out of these options, where it would mean a Unix socket.
      const { pathname = '/', search = '' } = parseUrl(String(url)) ?? {}
      const options = { ...(args[0] as Options), protocol, path: path ?? pathname + search }
      return socketFor(route, options) ?? createConnection(...args)
    },
  }
}

function socketFor(route: Route, options: Options): Socket | undefined {
  const { protocol, host, port, path, socketPath, headers } = options
  const method = options.method?.toUpperCase() ?? 'GET'
  // A WebSocket or a tunnel only starts as HTTP.
  const isUpgrade = Object.keys(headers ?? {}).some((name) => name.toLowerCase() === 'upgrade')
  if (options[IS_FAKED] === false || socketPath || isUpgrade || method === 'CONNECT') return undefined
  const hostname = host?.includes(':') && !host.startsWith('[') ? `[${host}]` : (host ?? 'localhost')
  const url = targetOf(`${protocol}//${hostname}${port ? `:${port}` : ''}`, path ?? '/')
  const responder = url && route(method, url)
  if (!responder) return undefined

  const forward: Forward = ({ body, ...sent }) =>
    new Promise((resolve, reject) => {
      const real = moduleOf(protocol).request(
        { ...options, ...sent, [IS_FAKED]: false } as Options,
        (response) =>
          resolve({ status: response.statusCode!, rawHeaders: response.rawHeaders, body: response }),
      )
      real.on('error', reject).end(body)
    })
  const socket = connectTo(responder, method, forward)
  // 'free' is where an agent would take it back into its pool.
  socket.on('free', () => socket.destroy())
  return socket.setTimeout(options.timeout ?? (options.agent as Agent | undefined)?.options?.timeout ?? 0)
}
