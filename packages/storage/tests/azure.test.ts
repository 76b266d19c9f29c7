import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { PassThrough } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { BlobServiceClient, BlockBlobClient, ContainerSASPermissions } from '@azure/storage-blob'
import { isolate, preventStrayCalls, travel } from '@facade/core/testing'
import fc from 'fast-check'
import { hasOpenssl, selfSignedCertificate, startAzurite, startProxy, waitFor } from 'test-servers'
import type { AzuriteServer } from 'test-servers'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { chunked, MULTIPART_BYTES, pseudoRandomBytes } from '../src/conformance/support.ts'
import { azureDisk, type AzureDiskOptions } from '../src/drivers/azure.ts'
import { fromAzureMetadata, toAzureMetadata } from '../src/drivers/azure/attributes.ts'
import { Storage } from '../src/index.ts'
import { boot, captureLog, failure } from './helpers.ts'

let azurite: AzuriteServer
beforeAll(async () => (azurite = await startAzurite()).stop)

/** Boots with a disk on a new container, and gives the SDK's own client of that. */
async function bootAzure(options: Partial<AzureDiskOptions> = {}, access?: 'blob') {
  const { connectionString } = azurite
  const container = BlobServiceClient.fromConnectionString(connectionString).getContainerClient(
    crypto.randomUUID(),
  )
  await container.create({ access })
  const app = await boot({
    azure: azureDisk({ connectionString, container: container.containerName, ...options }),
  })
  return { app, container }
}

async function bootBehindProxy(options: Partial<AzureDiskOptions> = {}) {
  const proxy = await startProxy(azurite.port)
  onTestFinished(proxy.stop)
  const connectionString = azurite.connectionString.replace(`:${azurite.port}/`, `:${proxy.port}/`)
  return { proxy, ...(await bootAzure({ connectionString, ...options })) }
}

describe('options', () => {
  // Only `url()` is called on these disks, which loads no SDK.
  const portal =
    'DefaultEndpointsProtocol=https;AccountName=shop;AccountKey=c2VjcmV0;EndpointSuffix=azure.test'
  const client = { url: 'http://127.0.0.1:1/shop/?sig=c2VjcmV0', getContainerClient() {} }

  test.for([
    [{ connectionString: ` ${portal}\n` }, 'https://shop.blob.azure.test/files/a%20b'],
    [{ connectionString: portal, url: 'https://cdn.test/', prefix: '/up/' }, 'https://cdn.test/up/a%20b'],
    [
      { connectionString: 'UseDevelopmentStorage=true' },
      'http://127.0.0.1:10000/devstoreaccount1/files/a%20b',
    ],
    [{ connectionString: '', client, timeout: '', visibility: '' }, 'http://127.0.0.1:1/shop/files/a%20b'],
  ] as const)('%j gives the URL of a file', async ([options, url]) => {
    await boot({ azure: azureDisk({ container: 'files', ...options }) })
    expect(Storage.url('a b')).toBe(url)
  })

  test.for([
    [{ connectionString: portal, container: 'My/Files' }, /name of a container/],
    [{ connectionString: '' }, /either a connectionString or a client/],
    [{ connectionString: portal, client }, /either a connectionString or a client/],
    [{ connectionString: 'c2VjcmV0' }, /as the portal shows it/],
    [{ client: { url: client.url } as never }, /BlobServiceClient/],
    [{ client, prefix: '../a' }, /prefix/],
    [{ client, prefix: 'tenants/acme.' }, /prefix.*dot/],
    [{ client, timeout: 0 }, /timeout/],
  ] as const)('%j is refused, without showing the key', async ([options, message]) => {
    await boot({ azure: azureDisk({ container: 'files', ...options }) })
    expect(() => Storage.url('a')).toThrow(message)
    expect(() => Storage.url('a')).not.toThrow('c2VjcmV0')
  })
})

describe('names', () => {
  // Azurite keeps such a dot, but Azure drops it, so that this move would copy `a` onto itself and then delete it.
  test('a name that ends in a dot is refused', async () => {
    await bootAzure()
    await Storage.put('a', 'x')
    const calls = [
      () => Storage.move('a', 'a.'),
      () => Storage.put('acme./a', 'x'),
      () => Storage.delete(['a', 'a.']),
      () => Storage.temporaryUrl('acme/.../a', '5m'),
      () => Storage.files('acme.'),
    ]
    for (const call of calls)
      await expect(call()).rejects.toMatchObject(failure('E_STORAGE_PATH_INVALID', /ends in a dot/))
    expect(await Storage.allFiles()).toEqual(['a'])
  })
})

describe('attributes', () => {
  // Later releases must go on reading these. Add to the file; never change a line of it.
  test('metadata is written and read as in the fixture', async () => {
    const fixture = new URL('fixtures/azure-metadata-v1.json', import.meta.url)
    const { metadata, stored } = JSON.parse(readFileSync(fixture, 'utf8'))
    const { container } = await bootAzure()
    await container.uploadBlockBlob('old', 'x', 1, { metadata: stored })
    expect(await Storage.metadata('old')).toEqual(metadata)
    await Storage.put('new', 'x', { metadata })
    expect((await container.getBlobClient('new').getProperties()).metadata).toEqual(stored)
  })

  test('are stored, and kept through a copy, a move to another type and an append', async () => {
    const { container } = await bootAzure({ cacheControl: 'max-age=60', metadata: { app: 'shop' } })
    const metadata = { 'user-id': '7', '2fa.kind': ' März ', a_b: 'x', a1: 'y' }
    await Storage.put('a.txt', 'one', { metadata, storageClass: 'Cool', contentDisposition: 'attachment' })
    await Storage.copy('a.txt', 'b.txt')
    await Storage.move('b.txt', 'c.csv')
    await Storage.append('c.csv', 'two')
    expect(await Storage.metadata('c.csv')).toEqual({ app: 'shop', ...metadata })
    expect(await container.getBlobClient('c.csv').getProperties()).toMatchObject({
      contentType: 'text/csv; charset=utf-8',
      cacheControl: 'max-age=60',
      contentDisposition: 'attachment',
      accessTier: 'Cool',
      metadata: { user_x2d_id: '7', _x32_fa_x2e_kind: '=?UTF-8?B?IE3DpHJ6IA==?=', a_b: 'x' },
    })
  })

  test('reach a file that is sent in blocks, and one that is sent to an upload URL', async () => {
    const { container } = await bootAzure({
      cacheControl: 'no-store',
      storageClass: 'Cool',
      metadata: { 'a-b': 1 },
    })
    await Storage.put('large.png', pseudoRandomBytes(MULTIPART_BYTES))
    const { url, headers } = await Storage.temporaryUploadUrl('direct.png', '5m')
    expect((await fetch(url, { method: 'PUT', headers, body: 'x' })).status).toBe(201)
    for (const name of ['large.png', 'direct.png']) {
      expect(await container.getBlobClient(name).getProperties()).toMatchObject({
        contentType: 'image/png',
        cacheControl: 'no-store',
        accessTier: 'Cool',
        metadata: { a_x2d_b: '1' },
      })
    }
  })

  test('any name of metadata becomes an identifier, and comes back', () => {
    const name = fc.array(fc.constantFrom('_', 'x', '2d', '5f', '30', '-', '.', '_x2d_'), { minLength: 1 })
    fc.assert(
      fc.property(name, (pieces) => {
        const metadata = { [pieces.join('')]: 'value' }
        const stored = toAzureMetadata(metadata)
        expect(Object.keys(stored)[0]).toMatch(/^[a-z_]\w*$/)
        expect(fromAzureMetadata(stored)).toEqual(metadata)
      }),
      { seed: 1, numRuns: 1000 },
    )
  })

  test('a compressed file is read as it was stored', async () => {
    await bootAzure()
    await Storage.put('a.txt', gzipSync('content'), { contentEncoding: 'gzip' })
    expect(await Storage.get('a.txt')).toEqual(gzipSync('content'))
    expect(await (await Storage.response('a.txt')).text()).toBe('content')
  })

  test("S3's encryption gets a warning", async () => {
    await bootAzure()
    const warnings = captureLog()
    await Storage.put('a', 'x', { encryption: 'AES256' })
    expect(warnings).toEqual([expect.stringContaining('encryption of Storage.put() has no effect')])
  })
})

describe("the container's access", () => {
  test('makes the files of a public disk readable by anyone, and those of a private one not', async () => {
    for (const [visibility, access, isReadable] of [
      ['public', 'blob', true],
      ['private', undefined, false],
    ] as const) {
      await bootAzure({ visibility }, access)
      await Storage.put('a', 'x')
      expect((await fetch(Storage.url('a'))).ok).toBe(isReadable)
    }
  })

  test.for([
    [undefined, 'blob'],
    ['public', undefined],
  ] as const)('must be the visibility of the disk, unlike %s and %s', async ([visibility, access]) => {
    const { app, container } = await bootAzure({ visibility }, access)
    await container.uploadBlockBlob('old', 'x', 1)
    const calls = [
      () => Storage.put('a', 'x'),
      () => Storage.copy('old', 'a'),
      () => Storage.temporaryUploadUrl('a', '5m'),
      () => Storage.getVisibility('old'),
    ]
    for (const call of calls)
      await expect(call()).rejects.toMatchObject(
        failure('E_CONFIG_INVALID', /its container makes every file/),
      )
    expect([await Storage.allFiles(), (await app.health()).ok]).toEqual([['old'], false])
  })
})

describe('credentials', () => {
  test('an expired temporary URL is refused', async () => {
    await bootAzure()
    await Storage.put('a', 'x')
    const url = await isolate(() => (travel(-10).minutes(), Storage.temporaryUrl('a', '5m')))
    expect((await fetch(url)).status).toBe(403)
  })

  test('a wrong key is denied, and is not taken for a missing file', async () => {
    await bootAzure({ connectionString: azurite.connectionString.replace(azurite.accountKey, 'c2VjcmV0') })
    await expect(Storage.exists('a')).rejects.toMatchObject(failure('E_STORAGE_DENIED', /Check the key/))
  })

  test("a container's SAS reads and writes, signs nothing, and shows in no error", async () => {
    const { container } = await bootAzure()
    const permissions = ContainerSASPermissions.parse('rcwl')
    const { search, searchParams } = new URL(
      await container.generateSasUrl({ permissions, expiresOn: new Date(Date.now() + 600_000) }),
    )
    const connectionString = `BlobEndpoint=${azurite.endpoint};SharedAccessSignature=${search.slice(1)}`
    await using disk = Storage.build(azureDisk({ connectionString, container: container.containerName }))
    await disk.put('a', 'x')
    await disk.copy('a', 'b')
    expect(await disk.text('b')).toBe('x')
    await expect(disk.temporaryUrl('a', '5m')).rejects.toMatchObject(
      failure('E_STORAGE_UNSUPPORTED', /AccountKey/),
    )
    await expect(disk.move('a', 'c')).rejects.toMatchObject(failure('E_STORAGE_DENIED', /in both places/))
    const error = await disk.delete(['a', 'b']).catch((error: unknown) => error)
    expect(error).toMatchObject({
      code: 'E_STORAGE_DELETE_FAILED',
      paths: expect.arrayContaining(['a', 'b']),
    })
    const start = /[a-z\d]{8,}/i.exec(searchParams.get('sig')!)?.[0] ?? 'sig='
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(start)
  })

  test("a proxy's error page that quotes the URL does not put the SAS into the error", async () => {
    const server = createServer((request, response) => response.writeHead(400).end(`Blocked: ${request.url}`))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}/shop`
    const connectionString = `BlobEndpoint=${endpoint};SharedAccessSignature=sv=2025-01-05&sig=c2VjcmV0%3D`
    await boot({ azure: azureDisk({ connectionString, container: 'files' }) })
    const error = inspect(await Storage.delete('a').catch((error: unknown) => error), { depth: null })
    expect(error).toContain('Blocked')
    expect(error).not.toContain('c2VjcmV0')
  })

  test.skipIf(!hasOpenssl)(
    'a client with an identity signs with one user delegation key',
    async () => {
      const tls = await selfSignedCertificate()
      await using server = await startAzurite({ tls })
      const now = Math.floor(Date.now() / 1000)
      const [oid, tid] = [crypto.randomUUID(), crypto.randomUUID()]
      const claims = { aud: 'https://storage.azure.com', iss: `https://sts.windows.net/${tid}/`, oid, tid }
      const token = [{ alg: 'none' }, { ...claims, iat: now - 60, nbf: now - 60, exp: now + 3600 }]
        .map((part) => `${Buffer.from(JSON.stringify(part)).toString('base64url')}.`)
        .join('')
      const identity = { getToken: async () => ({ token, expiresOnTimestamp: (now + 3600) * 1000 }) }
      const trusting = { tlsOptions: { ca: tls.cert } } as object
      const client = new BlobServiceClient(server.endpoint, identity, trusting)
      const fetchKey = vi.spyOn(client, 'getUserDelegationKey')
      await client.createContainer('files')
      await boot({ azure: azureDisk({ client, container: 'files' }) })

      const anonymous = (url: string) => new BlockBlobClient(url, undefined, trusting)
      const [link] = await Promise.all(['a', 'b', 'c'].map((path) => Storage.temporaryUrl(path, '7d')))
      await anonymous((await Storage.temporaryUploadUrl('a', '5m')).url).upload('content', 7)
      const download = await anonymous(link!).download()
      expect(await text(download.readableStreamBody!)).toBe('content')
      expect(fetchKey).toHaveBeenCalledOnce()
    },
    90_000,
  )
})

describe('faults', () => {
  test('a missing container is not taken for a missing file', async () => {
    const { app } = await bootAzure({ container: 'missing' })
    for (const call of [Storage.exists, Storage.get, Storage.delete, Storage.files])
      await expect(call('a')).rejects.toMatchObject(failure('E_STORAGE_FAILED', /Create the container/))
    expect((await app.health()).ok).toBe(false)
  })

  test('preventStrayCalls() stops a disk that is already connected', async () => {
    await bootAzure()
    await Storage.put('a', 'x')
    preventStrayCalls()
    for (const call of [Storage.get, Storage.delete, Storage.files, (path: string) => Storage.put(path, 'y')])
      await expect(call('a')).rejects.toMatchObject(failure('E_STRAY_CALL', /Azure.*Storage.fake/))
  })

  test('of two uploads in blocks to one path, the later one is whole or says that it failed', async () => {
    const { container } = await bootAzure()
    const [slow, bytes] = [new PassThrough(), pseudoRandomBytes(MULTIPART_BYTES)]
    const losing = Storage.put('a', slow)
    slow.write(Buffer.alloc(9 * 1024 ** 2))
    const blocks = () => container.getBlockBlobClient('a').getBlockList('uncommitted')
    await waitFor(() =>
      blocks().then(
        ({ uncommittedBlocks }) => uncommittedBlocks?.length,
        () => 0,
      ),
    )
    expect(await Storage.allFiles()).toEqual([])
    await Storage.put('a', chunked(bytes))
    slow.end()
    await expect(losing).rejects.toMatchObject(failure('E_STORAGE_FAILED', /Another write/))
    expect((await Storage.get('a')).equals(bytes)).toBe(true)
  })

  test.for(['refuse', 'silent', 'drop'] as const)(
    'a server in mode %s is unavailable, and then used again',
    async (mode) => {
      const { proxy } = await bootBehindProxy({ timeout: '2s' })
      await Storage.put('a', 'x')
      await proxy.setMode(mode)
      await Promise.all([
        expect(Storage.exists('a')).rejects.toMatchObject({ code: 'E_STORAGE_UNAVAILABLE' }),
        expect(Storage.put('b', 'x')).rejects.toMatchObject(
          failure('E_STORAGE_UNAVAILABLE', /may have been carried out/),
        ),
      ])
      await proxy.setMode('pass')
      expect(await Storage.text('a')).toBe('x')
    },
  )

  test('a download that is cut off fails, and so does one that is open when the disk closes', async () => {
    const { app, proxy, container } = await bootBehindProxy()
    await container.uploadBlockBlob('a', Buffer.alloc(40_000_000), 40_000_000)
    const cut = await Storage.readStream('a')
    proxy.cutConnections()
    await expect(buffer(cut)).rejects.toMatchObject({ code: 'E_STORAGE_UNAVAILABLE' })
    const open = await Storage.readStream('a')
    await app.shutdown()
    await expect(buffer(open)).rejects.toMatchObject(failure('E_STORAGE_UNAVAILABLE', /was closed/))
  })

  test('closing a disk waits for its upload, and ends a request that has no answer', async () => {
    const { app, proxy, container } = await bootBehindProxy()
    await using disk = Storage.build(
      azureDisk({ connectionString: azurite.connectionString, container: container.containerName }),
    )
    const source = new PassThrough()
    const writing = disk.put('a', source)
    source.write('x')
    await waitFor(() => source.readableLength === 0)
    const closing = disk.close()
    source.end('y')
    await Promise.all([closing, writing])
    expect(await Storage.text('a')).toBe('xy')

    await proxy.setMode('silent')
    const unanswered = expect(Storage.exists('a')).rejects.toMatchObject(
      failure('E_STORAGE_UNAVAILABLE', /was closed/),
    )
    await new Promise(setImmediate)
    await Promise.all([app.shutdown(), unanswered])
  })
})
