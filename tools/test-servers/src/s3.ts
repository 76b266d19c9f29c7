import { randomUUID } from 'node:crypto'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { cephConfig } from './ceph-config.ts'
import { type Child, run, spawnChild } from './child.ts'
import { freePort, HOST } from './ports.ts'
import { startServer } from './start-server.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'
import { waitFor } from './wait-for.ts'

/** Plain JSON, in the shape that `new S3Client()` takes. */
export interface S3Connection {
  endpoint: string
  region: string
  forcePathStyle: true
  credentials: { accessKeyId: string; secretAccessKey: string }
}

export interface S3Server extends Stoppable {
  readonly connection: S3Connection
  readonly port: number
}

const STARTUP = { timeout: 60_000, interval: 25 }

/** Starts Ceph's S3 gateway, which unlike the emulators checks signatures, expiry and ACLs. */
export function startS3(): Promise<S3Server> {
  return startServer(async () => {
    const directory = tempDirectory('s3')
    const daemons: Child[] = []
    const lifetime = stoppable(async () => {
      await Promise.all(daemons.map((daemon) => daemon.stop()))
      directory.remove()
    })
    try {
      return { ...(await bootCluster(directory.path, daemons)), ...lifetime }
    } catch (error) {
      await lifetime.stop()
      throw error
    }
  })
}

async function bootCluster(directory: string, daemons: Child[]): Promise<Omit<S3Server, keyof Stoppable>> {
  const clusterId = randomUUID()
  const monitorAddress = `v2:${HOST}:${await freePort()}`
  const gatewayPort = await freePort()
  // Well clear of the ports that freePort() hands out next.
  const firstOsdPort = (await freePort()) + 1000
  const configFile = join(directory, 'ceph.conf')
  const monitorMap = join(directory, 'monmap')
  const endpoint = `http://${HOST}:${gatewayPort}`
  const credentials = { accessKeyId: 'test', secretAccessKey: randomUUID() }

  const options = { env: { CEPH_CONF: configFile, CEPH_ARGS: undefined } }
  const tool = (program: string, ...args: string[]) => run(program, args, options)
  const startDaemon = (program: string, ...args: string[]) => {
    // -d: stay in the foreground and log to stderr.
    const daemon = spawnChild(program, ['-d', ...args], options)
    daemons.push(daemon)
    return daemon
  }

  await writeFile(configFile, cephConfig({ clusterId, directory, monitorAddress, firstOsdPort, gatewayPort }))
  for (const name of ['mon', 'osd', 'rgw']) await mkdir(join(directory, name))

  await tool('monmaptool', '--create', '--fsid', clusterId, '--addv', 'a', `[${monitorAddress}]`, monitorMap)
  await tool('ceph-mon', '-i', 'a', '--mkfs', '--monmap', monitorMap)
  await startDaemon('ceph-mon', '-i', 'a', '--public-addr', monitorAddress).waitForLine(
    'is new leader',
    STARTUP,
  )

  await Promise.all([tool('ceph', 'osd', 'create'), tool('ceph-osd', '-i', '0', '--mkfs')])
  await startDaemon('ceph-osd', '-i', '0').waitForLine('booting -> active', STARTUP)

  // Before the gateway, or both would race to create the default zone.
  await tool(
    'radosgw-admin',
    'user',
    'create',
    '--uid=test',
    '--display-name=test',
    `--access-key=${credentials.accessKeyId}`,
    `--secret-key=${credentials.secretAccessKey}`,
  )

  const storageClass = ['--placement-id=default-placement', '--storage-class=STANDARD_IA']
  await tool('radosgw-admin', 'zonegroup', 'placement', 'add', '--rgw-zonegroup=default', ...storageClass)
  await tool(
    'radosgw-admin',
    'zone',
    'placement',
    'add',
    '--rgw-zone=default',
    '--data-pool=default.rgw.buckets.data',
    ...storageClass,
  )

  // Without the debug flag it logs three lines a request, all of which would be kept in memory.
  startDaemon('radosgw', '-n', 'client.rgw', '--debug-rgw=0')
  await waitFor(
    () => {
      for (const daemon of daemons) daemon.assertRunning()
      return answers(endpoint)
    },
    { ...STARTUP, description: 'the S3 gateway to answer' },
  )

  return {
    port: gatewayPort,
    connection: { endpoint, region: 'us-east-1', forcePathStyle: true, credentials },
  }
}

function answers(endpoint: string): Promise<boolean> {
  return fetch(endpoint, { method: 'HEAD', signal: AbortSignal.timeout(2000) }).then(
    (response) => response.ok && response.headers.has('x-amz-request-id'),
    () => false,
  )
}
