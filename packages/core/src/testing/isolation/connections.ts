// A socket's events run in the async context that opened it, or that made its server listen. For a server or a pool
// that tests share, that context belongs to the wrong test. This file runs the events in the layer of the test that
// sent the request, and changes no request.

import type { Socket } from 'node:net'
import { processWide } from '../../runtime/copies/process-wide.ts'
import type { Layer } from '../../runtime/layers/layer.ts'
import { runtime, runWithState } from '../../runtime/state.ts'
import { subscribeOnce, wrapNodeMethod } from './node-patch.ts'

const REQUEST_EVENTS = new Set<unknown>([
  'request',
  'checkContinue',
  'checkExpectation',
  'upgrade',
  'connect',
])

const state = processWide('@facade/core:connections', () => ({
  /** Who sent the latest request on each open connection, by the client's port and the server's. */
  senders: new Map<string, Layer | undefined>(),
  /** The layer of the sender of a request. Its response and, after an upgrade, the server's socket have it too. */
  layers: new WeakMap<object, Layer | undefined>(),
  /** Who last wrote to each socket. */
  writers: new WeakMap<Socket, Layer | undefined>(),
}))

const callerLayer = () => runtime.contexts.getStore()?.layer

function runIn(layer: Layer | undefined, callback: () => unknown): unknown {
  return layer && layer !== callerLayer() ? runWithState({ layer }, callback) : callback()
}

export function followConnections(): void {
  noteSenders()
  runRequestsAsSenders()
  runSocketEventsAsOwners()
}

function noteSenders(): void {
  const { Agent, ClientRequest } = process.getBuiltinModule('node:http')
  // An agent may queue a request, and give it a socket from another test's async context.
  wrapNodeMethod(Agent.prototype, 'addRequest', (add, _, [request]) => {
    state.layers.set(request as object, callerLayer())
    return add()
  })
  wrapNodeMethod(ClientRequest.prototype, 'onSocket', (assign, request) => {
    // A request with its own `createConnection`, as from `ws`, has no agent.
    if (!state.layers.has(request)) state.layers.set(request, callerLayer())
    request.prependOnceListener('socket', (socket) => {
      const note = () => noteSender(socket, state.layers.get(request))
      if (socket.connecting) socket.prependOnceListener('connect', note)
      else note()
    })
    return assign()
  })

  // Supertest holds back all requests until its server listens, and then sends them as the test that started it.
  // So their sender is taken in superagent's constructor, where its thenable stream listens for its own end.
  wrapNodeMethod(
    process.getBuiltinModule('node:stream').Stream.prototype,
    'once',
    (once, stream, [event]) => {
      const sender = event === 'end' && 'then' in stream ? callerLayer() : undefined
      if (sender?.kind === 'test')
        stream.on('request', ({ req }: { req?: object } = {}) => req && state.layers.set(req, sender))
      return once()
    },
  )
  subscribeOnce('undici:request:create', ({ request }: { request: object }) => {
    state.layers.set(request, callerLayer())
  })
  subscribeOnce('undici:client:sendHeaders', ({ request, socket }: { request: object; socket: Socket }) => {
    noteSender(socket, state.layers.get(request))
  })
}

function noteSender(socket: Socket, sender: Layer | undefined): void {
  if (!socket.localPort) return
  const ports = `${socket.localPort} ${socket.remotePort}`
  // What Bun's `fetch` publishes as its socket has only the addresses.
  if (!state.senders.has(ports)) socket.once?.('close', () => state.senders.delete(ports))
  state.senders.set(ports, sender)
}

function runRequestsAsSenders(): void {
  const { IncomingMessage, Server, ServerResponse } = process.getBuiltinModule('node:http')
  // A tracer that was loaded first has given HTTP's servers an `emit` that never calls that of `net.Server`.
  const servers = [
    Server,
    process.getBuiltinModule('node:https').Server,
    process.getBuiltinModule('node:net').Server,
  ]
  for (const { prototype } of servers) {
    wrapNodeMethod<object>(prototype, 'emit', (emit, _, [event, request, responseOrSocket]) => {
      if (!REQUEST_EVENTS.has(event)) return emit()
      const { socket } = Object(request) as { socket?: Socket }
      const sender = state.senders.get(`${socket?.remotePort} ${socket?.localPort}`)
      if (sender) for (const each of [request, responseOrSocket]) state.layers.set(each as object, sender)
      return runIn(sender, emit)
    })
  }
  // A body parser calls the handler from the request's `end`, and work may start at the response's `finish`.
  for (const { prototype } of [IncomingMessage, ServerResponse])
    wrapNodeMethod<object>(prototype, 'emit', (emit, message) => runIn(state.layers.get(message), emit))
}

function runSocketEventsAsOwners(): void {
  const { prototype } = process.getBuiltinModule('node:net').Socket
  wrapNodeMethod(prototype, 'write', (write, socket) => (state.writers.set(socket, callerLayer()), write()))
  wrapNodeMethod(prototype, 'emit', (emit, socket) =>
    runIn(state.layers.get(socket) ?? lastWriterIfOrphaned(socket), emit),
  )
}

/** A reply on a pooled connection that an ended test opened is for whoever wrote to that connection last. */
function lastWriterIfOrphaned(socket: Socket): Layer | undefined {
  if (callerLayer()?.open !== false || !state.writers.has(socket)) return undefined
  return state.writers.get(socket) ?? runtime.processLayer
}
