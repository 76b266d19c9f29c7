import { connect, createServer, type Socket } from 'node:net'
import { close, HOST, listen, listenOnFreePort } from './ports.ts'
import { type Stoppable, stoppable } from './stoppable.ts'

/**
 * - `pass`: forwards everything.
 * - `refuse`: cuts the open connections and stops listening, so that clients get ECONNREFUSED.
 * - `silent`: accepts, but forwards nothing on new and open connections, not even a hang-up. What was
 *   held back is delivered when the mode changes, as after a network partition.
 * - `drop`: on each connection, forwards the first half of the next reply and then cuts it.
 */
export type ProxyMode = 'pass' | 'refuse' | 'silent' | 'drop'

export interface FaultProxy extends Stoppable {
  readonly host: string
  readonly port: number
  /** The mode lasts until the next call. */
  setMode(mode: ProxyMode): Promise<void>
  /** Destroys every open connection. New ones are treated as the mode says. */
  cutConnections(): void
  /** Sends new connections to another port, as DNS does after a failover. Open ones stay where they are. */
  setTarget(port: number): void
}

/** Starts a TCP proxy, in `pass` mode, in front of a port on 127.0.0.1. */
export async function startProxy(targetPort: number): Promise<FaultProxy> {
  const sockets = new Set<Socket>()
  const heldBack: (() => void)[] = []
  let mode: ProxyMode = 'pass'

  function unlessSilent(action: () => void): void {
    if (mode === 'silent') heldBack.push(action)
    else action()
  }

  function forward(from: Socket, to: Socket, direction: 'request' | 'reply'): void {
    sockets.add(from)
    from.on('data', (chunk: Buffer) => {
      // One chunk at a time gives back-pressure, and bounds what a silent proxy holds.
      from.pause()
      unlessSilent(() => {
        if (mode === 'drop' && direction === 'reply')
          to.write(chunk.subarray(0, chunk.length >> 1), () => to.destroy())
        else to.write(chunk, () => from.resume())
      })
    })
    from.on('end', () => unlessSilent(() => to.end()))
    // 'close' follows every error.
    from.on('error', () => {})
    from.on('close', () => {
      sockets.delete(from)
      unlessSilent(() => to.end(() => to.destroy()))
    })
  }

  function cutConnections(): void {
    for (const socket of sockets) socket.destroy()
  }

  const socketOptions = { noDelay: true, allowHalfOpen: true }
  const server = createServer(socketOptions, (client) => {
    const target = connect({ host: HOST, port: targetPort, ...socketOptions })
    forward(client, target, 'request')
    forward(target, client, 'reply')
  })
  const port = await listenOnFreePort(server)

  async function setMode(next: ProxyMode): Promise<void> {
    mode = next
    if (mode === 'refuse') cutConnections()
    for (const action of heldBack.splice(0)) unlessSilent(action)
    if (mode === 'refuse') await close(server)
    else if (!server.listening) await listen(server, port)
  }

  const setTarget = (next: number) => void (targetPort = next)
  return { host: HOST, port, setMode, cutConnections, setTarget, ...stoppable(() => setMode('refuse')) }
}
