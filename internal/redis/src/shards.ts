import type { Client } from './clients.ts'
import { isRefusal, isTransient, replyCodeOf } from './replies.ts'

/**
 * For a plain client whose server runs in cluster mode, how many shards the cluster has. Otherwise `undefined`.
 * It asks with two keys that start with `keyPrefix`, since an ACL may forbid INFO and other keys.
 * A server that is not ready, or wants a password, makes it reject.
 */
export async function countShards(client: Client, keyPrefix: string): Promise<number | undefined> {
  if (client.isCluster) return undefined
  try {
    await client.call('exists', [`${keyPrefix}a`, `${keyPrefix}b`])
    return undefined
  } catch (error) {
    const code = replyCodeOf(error)
    if (code === 'CROSSSLOT' || code === 'MOVED') return countPrimaries(client)
    if (!isRefusal(error) || isTransient(error) || code === 'NOAUTH') throw error
    return undefined
  }
}

/** Where CLUSTER is forbidden, one shard is assumed, and a redirection still says what to do. */
async function countPrimaries(client: Client): Promise<number> {
  try {
    const ranges = (await client.call('cluster', ['slots'])) as [
      number,
      number,
      [host: string, port: number],
    ][]
    return new Set(ranges.map(([, , [host, port]]) => `${host}:${port}`)).size
  } catch (error) {
    if (isRefusal(error)) return 1
    throw error
  }
}
