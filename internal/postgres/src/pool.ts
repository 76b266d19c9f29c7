import { Socket } from 'node:net'
import { missingPeer, realTimers, withRealTimers } from '@facade/core/support'
import type Pg from 'pg'
import type { Pool, PoolConfig } from 'pg'

/** Below the few minutes after which load balancers and NATs forget a quiet connection. */
const KEEP_ALIVE_DELAY = 10_000

/** How long a socket gets to close gracefully, in milliseconds. */
const CLOSE_TIMEOUT = 250

export const ignoreError = (): void => {}

export async function loadPg(neededBy: string): Promise<typeof Pg> {
  // The default export, because pg has had named ones only since 8.15.
  return (await import('pg').catch(missingPeer(neededBy, 'pg'))).default
}

/** It has no `options` or `statement_timeout`: pg sends those as start-up parameters, which PgBouncer refuses. */
export function poolConfig(url: string, max: number, timeout: number): PoolConfig {
  return {
    connectionString: url,
    max,
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_DELAY,
    fallback_application_name: 'facade',
  }
}

/** A pool whose clients' errors never crash the process, and which closes in bounded time. */
export class OwnPool {
  readonly pool: Pool
  readonly #sockets = new Set<Socket>()

  constructor(pg: typeof Pg, config: PoolConfig) {
    this.pool = new pg.Pool({ ...config, stream: () => this.#newSocket() })
    // The pool listens to a client only while it is idle. A failure reaches the caller through its query.
    this.pool.on('error', ignoreError).on('connect', (client) => client.on('error', ignoreError))
  }

  /** Queries that are under way are cut. `pool.end()` alone would wait for them, and for a silent server. */
  async close(): Promise<void> {
    if (!this.pool.ending) withRealTimers(() => void this.pool.end())
    const timer = realTimers.setTimeout(() => {
      for (const socket of this.#sockets) socket.destroy()
    }, CLOSE_TIMEOUT)
    await Promise.all([...this.#sockets].map((socket) => new Promise((done) => socket.once('close', done))))
    realTimers.clearTimeout(timer)
  }

  #newSocket(): Socket {
    const socket = new Socket()
    this.#sockets.add(socket)
    return socket.once('close', () => this.#sockets.delete(socket))
  }
}
