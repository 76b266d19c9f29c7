import type { Socket } from 'node:net'
import { startTimer, type Timer } from '@facade/core/support'

/** The two ends of a connection that exists only in memory, with as much of a `net.Socket` as HTTP clients use. */
export function socketPair(): [client: Socket, server: Socket] {
  const ends: Socket[] = [createEnd(() => ends[1]!), createEnd(() => ends[0]!)]
  return [ends[0]!, ends[1]!]
}

function createEnd(other: () => Socket): Socket {
  const { Duplex } = process.getBuiltinModule('node:stream')
  let timeout = 0
  let timer: Timer | undefined

  function restartTimer(): void {
    timer?.cancel()
    if (timeout > 0 && !socket.destroyed) timer = startTimer(() => socket.emit('timeout'), timeout, 'either')
  }

  const socket = new Duplex({
    allowHalfOpen: false,
    read() {
      restartTimer()
      socket.emit('wantsData')
    },
    write(chunk, _, done) {
      restartTimer()
      // Later, as on a network: Node's client cannot take a response while it is still writing.
      void Promise.resolve().then(() => {
        if (other().destroyed || other().push(chunk)) done()
        else other().once('wantsData', done)
      })
    },
    final(done) {
      other().push(null)
      done()
    },
    destroy(error, done) {
      timer?.cancel()
      // After any write that is still on its way.
      void Promise.resolve().then(() => other().push(null))
      socket.emit('wantsData')
      done(error)
    },
  }) as Socket
  const itself = () => socket
  return Object.assign(socket, {
    connecting: false,
    remoteAddress: '127.0.0.1',
    address: () => ({ address: '127.0.0.1', family: 'IPv4', port: 0 }),
    setNoDelay: itself,
    setKeepAlive: itself,
    ref: itself,
    unref: itself,
    setTimeout(milliseconds: number, onTimeout?: () => void) {
      timeout = milliseconds
      if (onTimeout) socket[milliseconds > 0 ? 'once' : 'off']('timeout', onTimeout)
      restartTimer()
      return socket
    },
  })
}
