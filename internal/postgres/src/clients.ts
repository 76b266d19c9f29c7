import { connect } from 'node:net'
import { withRealTimers } from '@facade/core/support'
import type { PoolClient } from 'pg'
import { ignoreError } from './pool.ts'

const CANCEL_REQUEST_CODE = 80_877_102
const CANCEL_TIMEOUT = 2000

/** Fields of pg's JavaScript client, which pg-native lacks. */
interface SocketClient {
  readonly host?: string
  readonly port?: number
  readonly processID?: unknown
  readonly secretKey?: unknown
  readonly connection?: { readonly stream?: { destroy?(): unknown } }
}

/** Removes a checked-out client from its pool, and closes its socket. */
export function destroyClient(client: PoolClient): void {
  withRealTimers(() => client.release(true))
  // The pool closes a socket gracefully, which never completes if the server is silent.
  const { connection } = client as SocketClient
  connection?.stream?.destroy?.()
}

/**
 * Asks the server to stop the client's statement, with the protocol's CancelRequest. Postgres does not notice a closed
 * socket while it waits for a lock, so each time-out would leave a backend behind that still runs its write later.
 */
export function cancelStatement(client: PoolClient): void {
  const { host, port, processID, secretKey } = client as SocketClient
  if (!host || !port || typeof processID !== 'number' || typeof secretKey !== 'number') return
  const request = Buffer.alloc(16)
  for (const [index, field] of [request.length, CANCEL_REQUEST_CODE, processID, secretKey].entries())
    request.writeInt32BE(field, index * 4)
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host)
  socket.on('error', ignoreError).setTimeout(CANCEL_TIMEOUT, () => socket.destroy())
  socket.unref().resume().write(request)
}
