// A socket's events run in the async context that opened it, or that made its server listen. That is the wrong test
// for a server or a pool that tests share, so this file carries the right one across. It changes no request.

import type { ClientRequest } from 'node:http'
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
  /** The layer of a request or a response, or of whoever last wrote to a socket. */
  layers: new WeakMap<object, Layer | undefined>(),
}))

const callerLayer = () => runtime.contexts.getStore()?.layer

function runIn(layer: Layer | undefined, callback: () => unknown): unknown {
  return layer && layer !== callerLayer() ? runWithState({ layer }, callback) : callback()
}

export function followConnections(): void {
  noteSenders()
  runRequestsAsSenders()
  passOnPooledSockets()
}

function noteSenders(): void {
  wrapNodeMethod(process.getBuiltinModule('node:http').Agent.prototype, 'addRequest', (add, _, [request]) => {
    const sent = request as ClientRequest
    state.layers.set(sent, callerLayer())
    sent.prependOnceListener('socket', (socket) => {
      const note = () => noteSender(socket, state.layers.get(sent))
      if (socket.connecting) socket.prependOnceListener('connect', note)
      else note()
    })
    return add()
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
  if (!state.senders.has(ports)) socket.once('close', () => state.senders.delete(ports))
  state.senders.set(ports, sender)
}

function runRequestsAsSenders(): void {
  wrapNodeMethod(
    process.getBuiltinModule('node:net').Server.prototype,
    'emit',
    (emit, _, [event, request, response]) => {
      if (!REQUEST_EVENTS.has(event)) return emit()
      const { socket } = Object(request) as { socket?: Socket }
      const sender = state.senders.get(`${socket?.remotePort} ${socket?.localPort}`)
      if (sender) for (const message of [request, response]) state.layers.set(message as object, sender)
      return runIn(sender, emit)
    },
  )
  // A body parser calls the handler from the request's `end`, and work may start at the response's `finish`.
  const { IncomingMessage, ServerResponse } = process.getBuiltinModule('node:http')
  for (const { prototype } of [IncomingMessage, ServerResponse])
    wrapNodeMethod<object>(prototype, 'emit', (emit, message) => runIn(state.layers.get(message), emit))
}

/** A reply on a connection that an ended test opened is for whoever wrote to that connection last. */
function passOnPooledSockets(): void {
  const { prototype } = process.getBuiltinModule('node:net').Socket
  wrapNodeMethod(prototype, 'write', (write, socket) => (state.layers.set(socket, callerLayer()), write()))
  wrapNodeMethod(prototype, 'emit', (emit, socket) =>
    callerLayer()?.open === false && state.layers.has(socket)
      ? runIn(state.layers.get(socket) ?? runtime.processLayer, emit)
      : emit(),
  )
}
