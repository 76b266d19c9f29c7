import { randomBytes } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { spawnChild } from './child.ts'
import { freePort, HOST } from './ports.ts'
import { startServer } from './start-server.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'

export interface AzuriteOptions {
  /** Serves HTTPS, which lets it take bearer tokens too. It checks their claims, and not their signatures. */
  tls?: { key: string; cert: string }
}

export interface AzuriteServer extends Stoppable {
  readonly port: number
  /** The account's URL. */
  readonly endpoint: string
  readonly accountKey: string
  readonly connectionString: string
}

const ACCOUNT = 'facade'

/** Starts Microsoft's emulator of Azure Blob Storage, with one account that has no containers. */
export function startAzurite({ tls }: AzuriteOptions = {}): Promise<AzuriteServer> {
  return startServer(async () => {
    const port = await freePort()
    const directory = tempDirectory('azurite')
    const accountKey = randomBytes(64).toString('base64')
    const args = [
      createRequire(import.meta.url).resolve('azurite/dist/src/blob/main.js'),
      ...`--blobHost ${HOST} --blobPort ${port} --disableTelemetry --inMemoryPersistence --silent`.split(' '),
      // The SDK is released ahead of the emulator.
      '--skipApiVersionCheck',
    ]
    if (tls) {
      writeFileSync(join(directory.path, 'key.pem'), tls.key)
      writeFileSync(join(directory.path, 'cert.pem'), tls.cert)
      args.push(...'--key key.pem --cert cert.pem --oauth basic'.split(' '))
    }
    const child = spawnChild(process.execPath, args, {
      cwd: directory.path,
      env: { AZURITE_ACCOUNTS: `${ACCOUNT}:${accountKey}`, AZURITE_DB: undefined },
    })
    const server = stoppable(() => child.stop().finally(() => directory.remove()))
    try {
      await child.waitForLine('successfully listens', { timeout: 60_000 })
    } catch (error) {
      await server.stop()
      throw error
    }
    const protocol = tls ? 'https' : 'http'
    const endpoint = `${protocol}://${HOST}:${port}/${ACCOUNT}`
    const connectionString = `DefaultEndpointsProtocol=${protocol};AccountName=${ACCOUNT};AccountKey=${accountKey};BlobEndpoint=${endpoint}`
    return { port, endpoint, accountKey, connectionString, ...server }
  })
}
