import { startProxy } from './proxy.ts'
import { startRedis, type RedisServer } from './redis.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { waitFor } from './wait-for.ts'

export interface ReplicatedRedis extends Stoppable {
  /** Leads new connections to whichever server is the primary. */
  readonly url: string
  /** Promotes the replica. The old primary keeps its connections, and refuses their writes with READONLY. */
  failOver(): Promise<void>
}

/** Starts a primary and its replica behind one address, as a managed Redis has them. */
export async function startReplicatedRedis(): Promise<ReplicatedRedis> {
  const args = ['--repl-diskless-sync-delay', '0']
  const [primary, replica] = await Promise.all([startRedis({ args }), startRedis({ args })])
  const proxy = await startProxy(primary.port)
  await follow(replica, primary)
  return {
    url: `redis://${proxy.host}:${proxy.port}`,
    async failOver() {
      const offsetOf = async (server: RedisServer) =>
        Number(/master_repl_offset:(\d+)/.exec(await server.command('info', 'replication'))![1])
      const written = await offsetOf(primary)
      await waitFor(async () => (await offsetOf(replica)) >= written)
      await replica.command('replicaof', 'no', 'one')
      proxy.setTarget(replica.port)
      await follow(primary, replica)
    },
    ...stoppable(() => Promise.all([proxy.stop(), primary.stop(), replica.stop()])),
  }
}

async function follow(replica: RedisServer, primary: RedisServer): Promise<void> {
  await replica.command('replicaof', primary.host, primary.port)
  await waitFor(async () => (await replica.command('info', 'replication')).includes('master_link_status:up'))
}
