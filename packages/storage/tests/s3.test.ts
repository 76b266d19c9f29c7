import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { preventStrayCalls, travel } from '@facade/core/testing'
import { createBucket, hasS3, runScript, startProxy } from 'test-servers'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { chunked, MULTIPART_BYTES, pseudoRandomBytes } from '../src/conformance/support.ts'
import { partSizeFor } from '../src/drivers/object-store/uploads.ts'
import { s3Disk } from '../src/drivers/s3.ts'
import { Connection } from '../src/drivers/s3/connection.ts'
import { copy } from '../src/drivers/s3/copying.ts'
import { uploadMultipart } from '../src/drivers/s3/multipart.ts'
import { Reader } from '../src/drivers/s3/reading.ts'
import { Storage } from '../src/index.ts'
import { bootS3, gatewayPort, refuse, watchGateway } from './gateway.ts'
import { boot, failure } from './helpers.ts'

const MIB = 1024 ** 2

describe('without a request', () => {
  const offline = {
    region: 'eu-west-1',
    endpoint: 'http://127.0.0.1:1',
    credentials: { accessKeyId: 'a', secretAccessKey: 'b' },
  }

  test.for([
    [{ endpoint: undefined }, 'https://files.s3.eu-west-1.amazonaws.com/a%20b'],
    [{ endpoint: undefined, bucket: 'my.files' }, 'https://s3.eu-west-1.amazonaws.com/my.files/a%20b'],
    [{ endpoint: 'https://s3.test/', forcePathStyle: true }, 'https://s3.test/files/a%20b'],
    [{ prefix: '/up/' }, 'http://127.0.0.1:1/files/up/a%20b'],
    [{ url: 'https://cdn.test/', prefix: 'up' }, 'https://cdn.test/up/a%20b'],
  ] as const)('the URL under %j is %s', async ([options, expected]) => {
    preventStrayCalls()
    await boot({ s3: s3Disk({ ...offline, bucket: 'files', ...options }) })
    expect(Storage.url('a b')).toBe(expected)
  })

  test.for([
    { bucket: undefined },
    { bucket: 'a/b' },
    { timeout: 0 },
    { endpoint: 'http://a:hunter2@127.0.0.1' },
    { prefix: '../a' },
  ])('the options %j are refused', async (options) => {
    await boot({ s3: s3Disk({ ...offline, bucket: 'files', ...options }) })
    await expect(Storage.exists('a')).rejects.toMatchObject(failure('E_CONFIG_INVALID', /^(?!.*hunter2)/))
  })

  test('preventStrayCalls stops every call', async () => {
    preventStrayCalls()
    await boot({ s3: s3Disk({ ...offline, bucket: 'files' }) })
    const calls = [
      Storage.put('a', 'x'),
      Storage.exists('a'),
      Storage.files(),
      Storage.delete(['a', 'b']),
      Storage.temporaryUrl('a', 1),
    ]
    const results = await Promise.allSettled(calls)
    expect(results).toMatchObject(calls.map(() => ({ reason: failure('E_STRAY_CALL', /Storage\.fake\(\)/) })))
  })

  test('the prefix counts towards the length of a key', async () => {
    await boot({ s3: s3Disk({ ...offline, bucket: 'files', prefix: 'p'.repeat(200) }) })
    await expect(Storage.put(`${'a/'.repeat(450)}a`, 'x')).rejects.toMatchObject(
      failure('E_STORAGE_PATH_INVALID', /prefix/),
    )
  })

  test('parts grow so that 10,000 are enough', () => {
    expect(partSizeFor('a', undefined, 8 * MIB)).toBe(8 * MIB)
    expect(partSizeFor('a', 80_000 * MIB + 1, 8 * MIB)).toBe(9 * MIB)
    expect(partSizeFor('a', 5 * 1024 ** 4, 8 * MIB)).toBe(525 * MIB)
    expect(() => partSizeFor('a', 49 * 1024 ** 4, 8 * MIB)).toThrow(/larger than the service permits/)
  })
})

describe.skipIf(!hasS3)('on the gateway', () => {
  async function makeCommonCalls() {
    await Storage.put('a', chunked(pseudoRandomBytes(300_000)))
    await Storage.get('a')
    await Storage.exists('a')
    await (await Storage.response('a')).arrayBuffer()
    await Storage.delete('a')
  }

  test('the common calls take one request each', async () => {
    const { requests, endpoint } = await watchGateway()
    await bootS3({ endpoint })
    await makeCommonCalls()
    expect(requests.map(({ method }) => method)).toEqual(['PUT', 'GET', 'HEAD', 'GET', 'DELETE'])
  })

  test('a private disk sends no ACL', async () => {
    const { requests, endpoint } = await watchGateway()
    await bootS3({ endpoint })
    await makeCommonCalls()
    await Storage.put('a', pseudoRandomBytes(MULTIPART_BYTES), { visibility: 'private' })
    await Storage.move('a', 'b')
    expect(requests.filter(({ url, headers }) => url!.includes('acl') || 'x-amz-acl' in headers)).toEqual([])
    expect((await Storage.temporaryUploadUrl('a.png', '1m')).headers).toEqual({ 'content-type': 'image/png' })
  })

  test('no body is left unread: one socket serves any mix of calls', async () => {
    await bootS3({ timeout: '10s', requestHandler: { httpAgent: { maxSockets: 1 } } })
    await Storage.put('a', pseudoRandomBytes(3 * MIB))
    const { headers } = await Storage.response('a', { method: 'HEAD', headers: {} })
    await Storage.response('a', { headers: { 'if-none-match': headers.get('etag')! } })
    await Storage.response('a', { headers: { range: 'bytes=9999999-' } })
    await Storage.readStream('a', { start: 9_999_999 })
    await (await Storage.response('a')).body!.cancel()
    ;(await Storage.readStream('a')).destroy()
    await expect(Storage.text('a')).rejects.toMatchObject({ code: 'E_FILE_NOT_TEXT' })
    await expect(Storage.get('b')).rejects.toMatchObject({ code: 'E_FILE_NOT_FOUND' })
    expect([await Storage.exists('b'), await Storage.size('a')]).toEqual([false, 3 * MIB])
  })

  test('keys that no path can name are not listed, and deleteDirectory takes them but none outside the prefix', async () => {
    const { sdk, Bucket } = await bootS3({ prefix: 'app' })
    const others = ['app', 'apple/dir/a']
    const odd = ['app/dir/', 'app/dir//a', 'app/dir/a\rb', 'app/dir/\x01', 'app/dir/a\\b']
    for (const Key of [...others, ...odd, 'app/dir/a'])
      await sdk.putObject({ Bucket, Key, Body: Buffer.from('x') })
    expect([await Storage.allFiles(), await Storage.directories('dir')]).toEqual([['dir/a'], []])
    await Storage.deleteDirectory('dir')
    expect((await sdk.listObjectsV2({ Bucket })).Contents!.map(({ Key }) => Key)).toEqual(others)
  })

  test('a missing bucket is no missing file', async () => {
    const { app } = await bootS3({ bucket: 'no-such-bucket' })
    for (const method of ['exists', 'missing', 'get', 'size', 'files', 'delete'] as const)
      await expect(Storage[method]('a')).rejects.toMatchObject(failure('E_STORAGE_FAILED', /NoSuchBucket/))
    expect(await app.health()).toMatchObject({ ok: false })
  })

  test('a 403 is no missing file', async () => {
    await bootS3({ credentials: { accessKeyId: 'test', secretAccessKey: 'hunter2' } })
    for (const call of [
      () => Storage.exists('a'),
      () => Storage.get('a'),
      () => Storage.put('a', pseudoRandomBytes(7 * MIB)),
    ]) {
      const error = await call().catch((error: unknown) => error)
      expect(error).toMatchObject(failure('E_STORAGE_DENIED', /s3:ListBucket/))
      expect(inspect(error, { depth: 20, showHidden: true })).not.toContain('hunter2')
    }
  })

  test('an answer that quotes the session token does not put it in the error', async () => {
    const { endpoint } = await watchGateway((_, response) =>
      refuse(response, 400, 'ExpiredToken', '<Token-0>hunter2</Token-0>'),
    )
    await bootS3({ endpoint, credentials: { ...inject('s3').credentials, sessionToken: 'hunter2' } })
    const error = await Storage.get('a').catch((error: unknown) => error)
    expect(error).toMatchObject({ code: 'E_STORAGE_DENIED', cause: { name: 'ExpiredToken' } })
    expect(inspect(error, { depth: 20, showHidden: true })).not.toContain('hunter2')
  })

  test('a bucket with ACLs disabled works, and says so when asked for one', async () => {
    const { endpoint } = await watchGateway(
      ({ headers }, response) =>
        headers['x-amz-acl'] && refuse(response, 400, 'AccessControlListNotSupported'),
    )
    await bootS3({ endpoint, visibility: 'private' })
    await Storage.put('a', 'x')
    await Storage.copy('a', 'b')
    await expect(Storage.setVisibility('b', 'public')).rejects.toMatchObject(
      failure('E_STORAGE_UNSUPPORTED', /bucket policy/),
    )
  })

  test.for([1, MULTIPART_BYTES])(
    'a bucket with Object Lock, which requires a checksum, takes %i bytes',
    async (size) => {
      const message =
        'Content-MD5 OR x-amz-checksum- HTTP header is required for requests with Object Lock parameters'
      let refusals = 0
      const { endpoint } = await watchGateway((request, response) => {
        if (request.method !== 'PUT' || request.headers['content-md5']) return false
        refusals++
        return request.on('end', () =>
          response
            .writeHead(400)
            .end(`<Error><Code>InvalidRequest</Code><Message>${message}</Message></Error>`),
        )
      })
      await bootS3({ endpoint })
      await Storage.put('a', chunked(pseudoRandomBytes(size)))
      expect((await Storage.get('a')).equals(pseudoRandomBytes(size))).toBe(true)
      refusals = 0
      await Storage.put('b', 'x')
      expect(refusals).toBe(0)
    },
  )

  test('an expired token is named also by a look-up, whose answer has no body', async () => {
    const { endpoint } = await watchGateway((_, response) => refuse(response, 400, 'ExpiredToken'))
    await bootS3({ endpoint })
    await expect(Storage.exists('a')).rejects.toMatchObject(failure('E_STORAGE_DENIED', /ExpiredToken/))
  })

  test('a missing file is ignored by delete also where the service answers NoSuchKey', async () => {
    const { endpoint } = await watchGateway((_, response) => refuse(response, 404, 'NoSuchKey'))
    await bootS3({ endpoint })
    await expect(Storage.delete('a')).resolves.toBeUndefined()
  })

  test('the part after the 10,000th is refused unsent, and its upload is aborted', async () => {
    const { Bucket, openUploads } = await bootS3()
    const connection = new Connection(Bucket, { ...inject('s3') }, 30_000)
    onTestFinished(() => connection.close())
    // The upload is real. Its parts are only counted, since S3 would want 5 MiB in each.
    let sent = 0
    const parts = Array.from({ length: 10_001 }, () => async () => `"${++sent}"`).values()
    const upload = { path: 'a', object: { Bucket, Key: 'a' }, concurrency: 4, stop: new AbortController() }
    await expect(uploadMultipart(connection, { ...upload, parts })).rejects.toMatchObject(
      failure('E_FILE_TOO_LARGE', /Give put\(\) its size/),
    )
    expect([sent, await openUploads()]).toEqual([10_000, []])
  })

  test('a bulk delete that S3 partly refuses is an error that names what is left', async () => {
    const { sdk, Bucket } = await bootS3({ prefix: 'app' })
    const deny = {
      Effect: 'Deny',
      Principal: '*',
      Action: 's3:DeleteObject',
      Resource: `arn:aws:s3:::${Bucket}/app/dir/kept`,
    }
    await sdk.putBucketPolicy({
      Bucket,
      Policy: JSON.stringify({ Version: '2012-10-17', Statement: [deny] }),
    })
    for (const path of ['dir/a', 'dir/b', 'dir/kept']) await Storage.put(path, 'x')
    const partly = { ...failure('E_STORAGE_DELETE_FAILED', /AccessDenied/), paths: ['dir/kept'] }
    await expect(Storage.delete(['dir/a', 'dir/kept'])).rejects.toMatchObject(partly)
    await expect(Storage.deleteDirectory('dir')).rejects.toMatchObject(partly)
    expect(await Storage.allFiles()).toEqual(['dir/kept'])
  })

  test('public files can be fetched, private ones and expired URLs cannot', async () => {
    await bootS3({ visibility: 'public' })
    const { url, headers } = await Storage.temporaryUploadUrl('a b+.txt', '5m')
    await fetch(url, { method: 'PUT', headers, body: 'x' })
    await Storage.put('private', 'x', { visibility: 'private' })
    await Storage.move('private', 'moved')
    const expired = await travel(-2).minutes(() => Storage.temporaryUrl('moved', '1m'))
    const statuses = [Storage.url('a b+.txt'), Storage.url('moved'), expired].map(
      async (url) => (await fetch(url)).status,
    )
    expect(await Promise.all(statuses)).toEqual([200, 403, 403])
  })

  describe('a file that is too large for one copy', () => {
    /** With 6 MiB in the place of S3's 5 GB. */
    function copyLarge(bucket: string, endpoint: string, key: string): Promise<void> {
      const connection = new Connection(bucket, { ...inject('s3'), endpoint }, 30_000)
      const files = { from: { path: key, key }, to: { path: 'copy', key: 'copy' } }
      const request = { ...files, visibility: 'private', stop: new AbortController() } as const
      onTestFinished(() => connection.close())
      return copy(connection, new Reader(connection), request, 6 * MIB)
    }

    test.for([
      ['a +é', 3],
      ['%41', 0],
      ['A?versionId=1', 0],
    ] as const)('%j is copied whole, with its headers', async ([key, copiedParts]) => {
      const { requests, endpoint } = await watchGateway()
      const { sdk, Bucket } = await bootS3()
      await Storage.put('A', Buffer.alloc(MULTIPART_BYTES))
      await Storage.put(key, pseudoRandomBytes(MULTIPART_BYTES), {
        contentType: 'video/x-own',
        cacheControl: 'max-age=60',
      })
      await copyLarge(Bucket, endpoint, key)
      expect((await Storage.get('copy')).equals(pseudoRandomBytes(MULTIPART_BYTES))).toBe(true)
      expect(requests.filter(({ headers }) => headers['x-amz-copy-source'])).toHaveLength(copiedParts)
      expect(await sdk.headObject({ Bucket, Key: 'copy' })).toMatchObject({
        ContentType: 'video/x-own',
        CacheControl: 'max-age=60',
      })
    })

    test('goes through this process where the service copies no parts', async () => {
      const { endpoint } = await watchGateway(
        ({ headers }, response) => headers['x-amz-copy-source'] && refuse(response, 400, 'NotImplemented'),
      )
      const { Bucket, openUploads } = await bootS3()
      await Storage.put('a', pseudoRandomBytes(7 * MIB), { metadata: { a: 'b' } })
      await copyLarge(Bucket, endpoint, 'a')
      expect((await Storage.get('copy')).equals(pseudoRandomBytes(7 * MIB))).toBe(true)
      expect([await Storage.metadata('copy'), await openUploads()]).toEqual([{ a: 'b' }, []])
    })

    test('is not copied if it changes meanwhile', async () => {
      let lookUps = 0
      const { endpoint } = await watchGateway(
        ({ method }, response) =>
          method === 'HEAD' && ++lookUps === 2 && response.writeHead(200, { etag: '"new"' }).end(),
      )
      const { Bucket, openUploads } = await bootS3()
      await Storage.put('a', Buffer.alloc(7 * MIB))
      await expect(copyLarge(Bucket, endpoint, 'a')).rejects.toThrow(/changed while it was copied/)
      expect([await Storage.allFiles(), await openUploads()]).toEqual([['a'], []])
    })
  })

  describe('no multipart upload is left open', () => {
    /** Gives more than two parts, and then nothing. */
    function stalledStream() {
      const stream = new PassThrough()
      stream.write(pseudoRandomBytes(MULTIPART_BYTES))
      return stream
    }

    test('by a source that fails', async () => {
      const { openUploads } = await bootS3()
      const source = stalledStream()
      const onProgress = () => void source.destroy(new Error('broken'))
      await expect(Storage.put('a', source, { onProgress })).rejects.toThrow(/broken/)
      expect([await openUploads(), await Storage.allFiles()]).toEqual([[], []])
    })

    test('by an abort', async () => {
      const { openUploads } = await bootS3()
      const controller = new AbortController()
      const options = { signal: controller.signal, onProgress: () => controller.abort() }
      await expect(Storage.put('a', stalledStream(), options)).rejects.toMatchObject({
        code: 'E_STORAGE_ABORTED',
      })
      expect([await openUploads(), await Storage.allFiles()]).toEqual([[], []])
    })

    test('by a part that is refused, which also destroys the source', async () => {
      const { endpoint } = await watchGateway(
        ({ url }, response) => url!.includes('partNumber=2') && refuse(response, 403, 'QuotaExceeded'),
      )
      const { openUploads } = await bootS3({ endpoint })
      const source = stalledStream()
      await expect(Storage.put('a', source)).rejects.toMatchObject({ code: 'E_STORAGE_FULL' })
      expect([await openUploads(), await Storage.allFiles(), source.destroyed]).toEqual([[], [], true])
    })
  })

  test.for(['refuse', 'silent', 'drop'] as const)(
    'a gateway in mode %s gives typed errors, and is used again when it is back',
    async (mode) => {
      await using proxy = await startProxy(gatewayPort())
      const { app, Bucket } = await bootS3({ endpoint: `http://127.0.0.1:${proxy.port}`, timeout: '2s' })
      await Storage.put('a', pseudoRandomBytes(MIB))
      await proxy.setMode(mode)
      const calls = [
        Storage.get('a'),
        Storage.exists('a'),
        Storage.put('b', 'x'),
        Storage.files(),
        Storage.copy('a', 'c'),
        Storage.delete('d'),
      ]
      const [health, results] = await Promise.all([app.health(), Promise.allSettled(calls)])
      expect(results).toMatchObject(
        calls.map(() => ({ reason: failure('E_STORAGE_UNAVAILABLE', new RegExp(Bucket)) })),
      )
      expect(health).toMatchObject({ ok: false, services: { storage: { ok: false } } })
      await proxy.setMode('pass')
      expect([await Storage.size('a'), (await app.health()).ok]).toEqual([MIB, true])
    },
  )

  test('a download does not fail because its reader is slow', async () => {
    await bootS3({ timeout: '2s' })
    await Storage.put('a', Buffer.alloc(30 * MIB))
    const slow = await Storage.readStream('a')
    slow.read(1)
    await sleep(2500)
    expect(Buffer.concat(await slow.toArray()).length).toBe(30 * MIB)
  })

  test.for([
    ['stalls', 'silent'],
    ['hangs up', 'refuse'],
  ] as const)('a download fails if the gateway %s', async ([, mode]) => {
    await using proxy = await startProxy(gatewayPort())
    await bootS3({ endpoint: `http://127.0.0.1:${proxy.port}`, timeout: '2s' })
    await Storage.put('a', Buffer.alloc(30 * MIB))
    const stream = await Storage.readStream('a')
    await proxy.setMode(mode)
    await expect(stream.toArray()).rejects.toMatchObject(failure('E_STORAGE_UNAVAILABLE'))
  })

  test('shutdown lets an upload finish', async () => {
    const { app, sdk, Bucket } = await bootS3()
    await Storage.put('a', 'old')
    const upload = Storage.put('a', 'x')
    await app.shutdown()
    await upload
    expect(await sdk.headObject({ Bucket, Key: 'a' })).toMatchObject({ ContentLength: 1 })
  })

  test('shutdown does not stop a move between its copy and its delete', async () => {
    const { app, sdk, Bucket } = await bootS3()
    await Storage.put('a', 'x')
    await Promise.all([Storage.move('a', 'b'), app.shutdown()])
    expect((await sdk.listObjectsV2({ Bucket })).Contents).toMatchObject([{ Key: 'b' }])
  })

  test('shutdown aborts an upload that has stalled, and the process exits', async () => {
    const { Bucket, openUploads } = await bootS3()
    const args = [JSON.stringify({ ...inject('s3'), bucket: Bucket, timeout: '2s' })]
    const result = await runScript(new URL('fixtures/s3-client.ts', import.meta.url), { args })
    expect(result).toMatchObject({ code: 0, stdout: 'E_STORAGE_ABORTED\n', stderr: '' })
    expect(await openUploads()).toEqual([])
  })

  test('256 MB go up and down in under 150 MB of memory', async () => {
    const args = ['s3', '256', JSON.stringify({ ...inject('s3'), bucket: await createBucket(inject('s3')) })]
    const { stdout, stderr } = await runScript(new URL('fixtures/memory.ts', import.meta.url), {
      args,
      timeout: 80_000,
    })
    expect(stderr).toBe('')
    expect(Math.max(...Object.values<number>(JSON.parse(stdout)))).toBeLessThan(150)
  }, 90_000)
})
