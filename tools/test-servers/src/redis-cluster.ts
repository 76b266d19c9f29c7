import { HOST } from './ports.ts'
import { type RedisServer, startRedis } from './redis.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { waitFor } from './wait-for.ts'

const MASTERS = 3
const SLOTS = 16_384

export interface RedisCluster extends Stoppable {
  readonly nodes: { host: string; port: number }[]
  /** The same nodes, for a test that kills or inspects one. */
  readonly servers: RedisServer[]
}

/** Starts a cluster of three masters, and waits until each of them reports it healthy. */
export async function startRedisCluster(): Promise<RedisCluster> {
  const servers: RedisServer[] = []
  const lifetime = stoppable(() => Promise.all(servers.map((server) => server.stop())))

  try {
    for (let index = 0; index < MASTERS; index++) {
      // A node whose bus port (its port + 10,000) is taken exits, and startRedis tries another pair.
      const server = await startRedis({ args: ['--cluster-enabled', 'yes'] })
      servers.push(server)
      await server.command('cluster', 'addslots', ...slotsOf(index))
      await server.command('cluster', 'set-config-epoch', index + 1)
      // Meeting everyone directly is quicker than waiting for gossip.
      for (const peer of servers.slice(0, -1)) await server.command('cluster', 'meet', HOST, peer.port)
    }
    for (const server of servers) {
      await waitFor(async () => (await server.command('cluster', 'info')).includes('cluster_state:ok'), {
        timeout: 60_000,
        interval: 100,
        description: 'the Redis cluster to form',
      })
    }
  } catch (error) {
    await lifetime.stop()
    throw error
  }

  return { nodes: servers.map(({ host, port }) => ({ host, port })), servers, ...lifetime }
}

function slotsOf(master: number): number[] {
  const first = Math.floor((master * SLOTS) / MASTERS)
  const end = Math.floor(((master + 1) * SLOTS) / MASTERS)
  return Array.from({ length: end - first }, (_, offset) => first + offset)
}
