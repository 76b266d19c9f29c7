import type { Client } from 'internal-redis'
import type { Cluster, Redis } from 'ioredis'

const SLOTS = 16_384

export interface Primaries {
  readonly nodes: readonly Redis[]
  /** Which node has which slots, to be compared with a later reading. `undefined` while a slot is being moved. */
  readonly layout: string | undefined
}

/** The servers that together have every key. Rejects if one of them cannot be reached. */
export async function primariesOf(client: Client): Promise<Primaries> {
  if (!client.isCluster) return { nodes: [client as Redis], layout: '' }
  const cluster = client as Cluster
  // ioredis forgets a node whose connection has closed, as an idle one's does, until it reads the slots again.
  return askPrimaries(cluster).catch(() => refreshSlots(cluster).then(() => askPrimaries(cluster)))
}

async function askPrimaries(cluster: Cluster): Promise<Primaries> {
  const nodes = cluster.nodes('master')
  const owners = await Promise.all(nodes.map(describeNode))
  const ranges = owners.flatMap(({ ranges }) => ranges)
  // A slot on its way to another node is listed in brackets.
  const settled = ranges.filter((range) => !range.startsWith('['))
  const covered = settled.reduce((sum, range) => sum + sizeOf(range), 0)
  if (covered < SLOTS) throw new Error(`the primaries that answer have ${covered} of ${SLOTS} hash slots`)
  const layout = owners.map(({ id, ranges }) => `${id} ${ranges.join()}`).sort()
  return { nodes, layout: settled.length === ranges.length ? layout.join() : undefined }
}

/** A line of CLUSTER NODES has the id, seven other fields, and then the slots. */
async function describeNode(node: Redis): Promise<{ id: string | undefined; ranges: string[] }> {
  const lines = (await node.call('cluster', ['nodes'])) as string
  const fields = /^\S+ \S+ \S*myself.*$/m.exec(lines)?.[0].trim().split(' ') ?? []
  return { id: fields[0], ranges: fields.slice(8) }
}

function sizeOf(range: string): number {
  const [first, last = first] = range.split('-').map(Number)
  return last! - first! + 1
}

function refreshSlots(cluster: Cluster): Promise<void> {
  return new Promise((resolve, reject) =>
    cluster.refreshSlotsCache((error) => (error ? reject(error) : resolve())),
  )
}
