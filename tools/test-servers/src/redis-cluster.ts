import { run } from './child.ts'
import { HOST } from './ports.ts'
import { type RedisServer, startRedis } from './redis.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { waitFor } from './wait-for.ts'

const SLOTS = 16_384

export interface RedisCluster extends Stoppable {
  readonly nodes: { host: string; port: number }[]
  /** The same nodes, for a test that kills or inspects one. */
  readonly servers: RedisServer[]
  /** Moves every key of the slot that `key` is in to another master, with `redis-cli --cluster reshard`. */
  reshard(key: string): Promise<void>
}

/** Starts a cluster of masters, and waits until each of them reports it healthy. */
export async function startRedisCluster({ masters = 3, args = [] as string[] } = {}): Promise<RedisCluster> {
  const servers: RedisServer[] = []
  const lifetime = stoppable(() => Promise.all(servers.map((server) => server.stop())))

  try {
    for (let index = 0; index < masters; index++) {
      // A node whose bus port (its port + 10,000) is taken exits, and startRedis tries another pair.
      const server = await startRedis({ args: ['--cluster-enabled', 'yes', ...args] })
      servers.push(server)
      await server.command('cluster', 'addslots', ...slotsOf(index, masters))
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

  return {
    nodes: servers.map(({ host, port }) => ({ host, port })),
    servers,
    reshard: (key) => reshard(servers, key),
    ...lifetime,
  }
}

/** redis-cli moves a node's lowest slots, so the key's slot should be near the start of its node's range. */
async function reshard(servers: RedisServer[], key: string): Promise<void> {
  const slot = Number(await servers[0]!.command('cluster', 'keyslot', key))
  const from = servers.findIndex((_, index) => slotsOf(index, servers.length).includes(slot))
  const [source, target] = [servers[from]!, servers[(from + 1) % servers.length]!]
  const options = {
    from: await source.command('cluster', 'myid'),
    to: await target.command('cluster', 'myid'),
    slots: slot - slotsOf(from, servers.length)[0]! + 1,
  }
  const args = Object.entries(options).flatMap(([name, value]) => [`--cluster-${name}`, String(value)])
  await run('redis-cli', ['--cluster', 'reshard', `${HOST}:${source.port}`, '--cluster-yes', ...args])
}

function slotsOf(master: number, masters: number): number[] {
  const first = Math.floor((master * SLOTS) / masters)
  const end = Math.floor(((master + 1) * SLOTS) / masters)
  return Array.from({ length: end - first }, (_, offset) => first + offset)
}
