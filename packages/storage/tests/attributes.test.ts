// What is stored beside a file's bytes: on S3 and its fake, which keep it, and on disks that cannot.

import { Readable } from 'node:stream'
import { brotliCompressSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib'
import { hasS3 } from 'test-servers'
import { describe, expect, inject, test } from 'vitest'
import { MULTIPART_BYTES, pseudoRandomBytes } from '../src/conformance/support.ts'
import { LocalDriver } from '../src/drivers/local/driver.ts'
import { decodeMetadata } from '../src/drivers/object-store/metadata.ts'
import { s3Disk } from '../src/drivers/s3.ts'
import { Storage } from '../src/index.ts'
import { bootS3, watchGateway } from './gateway.ts'
import { boot, bootLocal, captureLog, failure, temporaryDirectory } from './helpers.ts'

async function bootFake(options = {}) {
  await boot({ s3: s3Disk({ ...options, bucket: undefined }) })
  Storage.fake()
}

async function headersOf(path: string, headers = {}, options = {}) {
  return Object.fromEntries((await Storage.response(path, { method: 'HEAD', headers }, options)).headers)
}

const GZIP = { 'accept-encoding': 'gzip, deflate, br' }

for (const [name, start] of Object.entries({ S3: bootS3, 'the fake of S3': bootFake })) {
  describe.skipIf(name === 'S3' && !hasS3)(name, () => {
    test("the disk's attributes and those of put reach response, also after a copy, a move and an append", async () => {
      const log = captureLog()
      await start({
        cacheControl: 'no-store',
        contentDisposition: 'inline',
        metadata: { app: 'shop', by: 'disk' },
      })
      await Storage.put('a.txt', 'x', {
        contentDisposition: 'attachment; filename="März 1.txt"',
        metadata: { By: 7 },
      })
      await Storage.copy('a.txt', 'copy.txt')
      await Storage.copy('a.txt', 'b.txt')
      await Storage.move('b.txt', 'moved.csv')
      await Storage.append('a.txt', 'y')
      for (const path of ['a.txt', 'copy.txt', 'moved.csv']) {
        expect(await headersOf(path)).toMatchObject({
          'content-type': `text/${path === 'moved.csv' ? 'csv' : 'plain'}; charset=utf-8`,
          'cache-control': 'private, no-store',
          'content-disposition': `attachment; filename="M_rz 1.txt"; filename*=UTF-8''M%C3%A4rz%201.txt`,
        })
        expect(await Storage.metadata(path)).toEqual({ app: 'shop', by: '7' })
      }
      await Storage.append('b.txt', 'new')
      expect([await Storage.metadata('b.txt'), log]).toEqual([{ app: 'shop', by: 'disk' }, []])
    })

    test('a new file has nothing of the one that it replaces', async () => {
      await start()
      const putWithMetadata = (path: string) => Storage.put(path, 'x', { metadata: { a: 'b' } })
      await Promise.all(['put', 'copied', 'deleted', 'dir/a'].map(putWithMetadata))
      await Storage.put('put', 'x')
      await Storage.copy('put', 'copied')
      await Storage.delete('deleted')
      await Storage.deleteDirectory('dir')
      for (const path of ['deleted', 'dir/a']) await Storage.append(path, 'x')
      for (const path of await Storage.allFiles()) expect(await Storage.metadata(path)).toEqual({})
      await expect(Storage.metadata('none')).rejects.toMatchObject(failure('E_FILE_NOT_FOUND'))
    })

    test('metadata may be any text', async () => {
      await start()
      const metadata = { name: '請求書 März.pdf', lines: ' a\r\n  b ', word: '=?UTF-8?B?YQ==?=' }
      await Storage.put('a.txt', 'x', { metadata: { ...metadata, none: undefined, blank: '' } })
      await Storage.move('a.txt', 'b.csv')
      expect(await Storage.metadata('b.csv')).toEqual(metadata)
    })

    test.for([
      ['public, max-age=31536000, immutable', 'private, no-cache'],
      ['s-maxage=60', 'private, no-cache'],
      ['private, max-age=60', 'private, no-cache'],
      ['public, No-Store', 'private, no-store'],
    ])('no cache skips the route of a file that is stored with %s', async ([cacheControl, sent]) => {
      await start()
      await Storage.put('a', 'x', { cacheControl })
      expect(await headersOf('a')).toMatchObject({ 'cache-control': sent })
    })

    test('the options of response win', async () => {
      await start()
      await Storage.put('a', 'x', { cacheControl: 'max-age=60', contentDisposition: 'attachment' })
      expect(
        await headersOf('a', {}, { download: false, headers: { 'cache-control': 'no-store' } }),
      ).toMatchObject({
        'cache-control': 'no-store',
        'content-disposition': 'inline; filename="a"',
      })
    })

    test.for([
      ['', 'image/png'],
      [null, 'image/png'],
      [' image/webp ', 'image/webp'],
      ['video/webm;codecs=vp8,opus', 'video/webm;codecs=vp8,opus'],
      ['audio/mp4; codecs="mp4a.40.2"', 'audio/mp4; codecs="mp4a.40.2"'],
    ] as const)(
      'the content type %j is stored as %s, and needs no sandbox',
      async ([contentType, stored]) => {
        await start()
        await Storage.put('a.png', 'x', { contentType, cacheControl: '' })
        expect(await Storage.mimeType('a.png')).toBe(stored)
        expect(await headersOf('a.png')).not.toHaveProperty('content-security-policy')
        const { headers } = await Storage.temporaryUploadUrl('a.png', '1m', { contentType })
        expect(headers['content-type']).toBe(stored)
      },
    )

    test.for([
      ['gzip', gzipSync],
      ['br', brotliCompressSync],
      ['deflate', deflateSync],
    ] as const)(
      'a file in %s is sent as it is to a client that takes it, and decoded for others',
      async ([contentEncoding, compress]) => {
        await start()
        const stored = compress('Grüße')
        await Storage.put('new.json', stored, { contentEncoding })
        await Storage.move('new.json', 'a.txt')
        expect([await Storage.get('a.txt'), await Storage.size('a.txt')]).toEqual([stored, stored.length])

        const encoded = await Storage.response('a.txt', { headers: { ...GZIP, range: 'bytes=0-1' } })
        expect([encoded.status, Buffer.from(await encoded.arrayBuffer())]).toEqual([200, stored])
        expect(Object.fromEntries(encoded.headers)).toMatchObject({
          'content-encoding': contentEncoding,
          'content-length': String(stored.length),
          vary: 'Accept-Encoding',
        })

        const refusal = { 'accept-encoding': `${contentEncoding};q=0, *` }
        for (const request of [undefined, { headers: { range: 'bytes=0-1' } }, { headers: refusal }]) {
          const plain = await Storage.response('a.txt', request)
          expect([plain.status, await plain.text()]).toEqual([200, 'Grüße'])
          expect([plain.headers.get('content-encoding'), plain.headers.get('content-length')]).toEqual([
            null,
            null,
          ])
        }

        const { etag } = await headersOf('a.txt')
        expect(etag).not.toBe(encoded.headers.get('etag'))
        expect((await Storage.response('a.txt', { headers: { 'if-none-match': etag } })).status).toBe(304)
      },
    )

    test('a Content-Encoding that the caller sets, or that is no compression, decodes nothing', async () => {
      await start()
      await Storage.put('a', gzipSync('x'), { contentEncoding: 'gzip' })
      const response = await Storage.response('a', undefined, { headers: { 'content-encoding': 'gzip' } })
      expect(gunzipSync(await response.arrayBuffer()).toString()).toBe('x')
      await Storage.put('b', 'x', { contentEncoding: 'utf-8' })
      expect(await headersOf('b', GZIP)).not.toHaveProperty('content-encoding')
    })

    test('a compressed file takes no append but more gzip', async () => {
      await start()
      await Storage.put('a', gzipSync('one'), { contentEncoding: 'gzip' })
      for (const options of [{}, { separator: '' }])
        await expect(Storage.append('a', 'two', options)).rejects.toMatchObject(
          failure('E_STORAGE_UNSUPPORTED', /gzip/),
        )
      await Storage.append('a', gzipSync('two'), { separator: '' })
      expect(await (await Storage.response('a')).text()).toBe('onetwo')
    })
  })
}

describe.skipIf(!hasS3)('as S3 itself serves a file', () => {
  test.for([
    ['note.txt', () => 'Grüße', undefined, 'text/plain; charset=utf-8'],
    ['rows.csv', () => Readable.from(['Grüße']), undefined, 'text/csv; charset=utf-8'],
    ['page', () => 'Grüße', 'text/html', 'text/html; charset=utf-8'],
    ['page', () => 'Grüße', 'text/html;charset=UTF-8', 'text/html;charset=UTF-8'],
    ['old.txt', () => Buffer.from('Grüße', 'latin1'), undefined, 'text/plain'],
    ['upload.csv', () => Buffer.from('x'), 'text/csv', 'text/csv'],
    ['a.json', () => '"Grüße"', undefined, 'application/json'],
  ] as const)(
    'the type of %s (case %#) has a charset if that is UTF-8',
    async ([path, content, contentType, served]) => {
      await bootS3()
      await Storage.put(path, content(), { contentType })
      await Storage.move(path, `moved/${path}`)
      const { headers } = await fetch(await Storage.temporaryUrl(`moved/${path}`, '1m'))
      expect(headers.get('content-type')).toBe(served)
      expect(await Storage.mimeType(`moved/${path}`)).toBe(contentType ?? served.split(';')[0])
    },
  )

  test.for([1, MULTIPART_BYTES])(
    '%i bytes keep their key and storage class through a move and an append',
    async (size) => {
      const { sdk, Bucket } = await bootS3({ kmsKeyId: 'key-1' })
      const bytes = pseudoRandomBytes(size)
      await Storage.put('own', bytes, {
        kmsKeyId: 'key-2',
        storageClass: 'STANDARD_IA',
        metadata: { a: 'ä' },
      })
      await Storage.move('own', 'moved')
      expect(await sdk.headObject({ Bucket, Key: 'moved' })).toMatchObject({
        SSEKMSKeyId: 'key-2',
        StorageClass: 'STANDARD_IA',
      })
      await Storage.append('moved', '', { separator: '' })
      expect(await sdk.headObject({ Bucket, Key: 'moved' })).toMatchObject({
        ServerSideEncryption: 'aws:kms',
        SSEKMSKeyId: 'key-2',
        StorageClass: 'STANDARD_IA',
      })
      expect([(await Storage.get('moved')).equals(bytes), await Storage.metadata('moved')]).toEqual([
        true,
        { a: 'ä' },
      ])
    },
  )

  test.for([
    [{}, { StorageClass: 'STANDARD_IA' }],
    [{ kmsKeyId: 'key-1' }, { StorageClass: 'STANDARD_IA', SSEKMSKeyId: 'key-1' }],
  ])('on a disk with %j, the copy of a file that is not encrypted has %j', async ([options, expected]) => {
    const { sdk, Bucket } = await bootS3(options)
    await sdk.putObject({ Bucket, Key: 'a', Body: Buffer.from('x'), StorageClass: 'STANDARD_IA' })
    await Storage.copy('a', 'b')
    expect(await sdk.headObject({ Bucket, Key: 'b' })).toMatchObject(expected)
  })

  test.for([
    [{ 'x-amz-server-side-encryption': 'AES256' }, {}, { 'x-amz-server-side-encryption': 'AES256' }],
    [
      { 'x-amz-server-side-encryption': 'AES256' },
      { kmsKeyId: 'k' },
      { 'x-amz-server-side-encryption': 'aws:kms' },
    ],
    [
      { 'x-amz-storage-class': 'GLACIER' },
      { storageClass: 'ONEZONE_IA' },
      { 'x-amz-storage-class': 'ONEZONE_IA' },
    ],
  ])(
    'the copy of what Amazon describes as %j, on a disk with %j, asks for %j',
    async ([head, options, expected]) => {
      const { requests, endpoint } = await watchGateway((_, response) =>
        response.writeHead(200, head).end('<CopyObjectResult><ETag>"a"</ETag></CopyObjectResult>'),
      )
      await boot({ s3: s3Disk({ ...inject('s3'), ...options, bucket: 'files', endpoint }) })
      await Storage.copy('a', 'b')
      expect(requests).toMatchObject([{ method: 'HEAD' }, { headers: expected }])
    },
  )

  test("an upload URL holds its upload to the disk's attributes", async () => {
    const { sdk, Bucket } = await bootS3({
      kmsKeyId: 'key-1',
      storageClass: 'STANDARD_IA',
      cacheControl: 'no-store',
      metadata: { a: 'b' },
    })
    const { url, headers } = await Storage.temporaryUploadUrl('a.txt', '1m')
    expect((await fetch(url, { method: 'PUT', body: 'x' })).status).toBe(403)
    expect((await fetch(url, { method: 'PUT', headers, body: 'x' })).status).toBe(200)
    expect(await sdk.headObject({ Bucket, Key: 'a.txt' })).toMatchObject({
      ContentType: 'text/plain; charset=utf-8',
      SSEKMSKeyId: 'key-1',
      StorageClass: 'STANDARD_IA',
      CacheControl: 'no-store',
      Metadata: { a: 'b' },
    })
  })
})

test('metadata is read in each form in which a service encodes it', () => {
  expect(
    decodeMetadata({ q: '=?utf-8?Q?M=C3=A4rz_1?=', split: '=?UTF-8?B?TcOk?= =?UTF-8?B?cno=?=' }),
  ).toEqual({ q: 'März 1', split: 'März' })
})

describe('a disk that stores no attributes', () => {
  const ATTRIBUTES = {
    cacheControl: 'no-store',
    contentDisposition: 'attachment',
    contentEncoding: 'gzip',
    metadata: { a: 'b' },
    storageClass: 'STANDARD_IA',
    encryption: 'aws:kms',
    kmsKeyId: 'key',
    contentType: 'image/png',
  }

  test.for(['real', 'faked'])('warns once of each, %s', async (kind) => {
    const log = captureLog()
    await bootLocal()
    if (kind === 'faked') Storage.fake()
    await Storage.put('a.txt', 'x', {
      contentType: 'text/plain;charset=UTF-8',
      cacheControl: '',
      metadata: {},
    })
    expect(log).toEqual([])
    for (const path of ['a', 'b']) await Storage.put(path, 'x', ATTRIBUTES)
    expect(log).toEqual(Object.keys(ATTRIBUTES).map((name) => expect.stringContaining(`The ${name} of`)))
    expect([await Storage.metadata('a'), await Storage.mimeType('a')]).toEqual([
      {},
      'application/octet-stream',
    ])
  })

  test('a driver that does not say what it stores is taken to store the type and Cache-Control', async () => {
    const log = captureLog()
    const driver = Object.assign(new LocalDriver('own', { root: temporaryDirectory() }), {
      storedAttributes: undefined,
    })
    await boot({ own: () => driver })
    await Storage.put('a', 'x', { contentType: 'image/png', cacheControl: 'no-store', encryption: 'AES256' })
    expect(log).toEqual([expect.stringContaining('The encryption of')])
  })

  test('warns of them among its own options', async () => {
    const log = captureLog()
    await bootLocal({ encryption: 'AES256' })
    expect(log).toEqual([expect.stringContaining("'encryption' is not an option of localDisk()")])
  })
})

test.for([
  { encryption: true },
  { encryption: 'AES256', kmsKeyId: 'key' },
  { storageClass: 7 },
  { contentDisposition: 'attachment\r\na: b' },
  { metadata: 'a' },
  { metadata: { 'a b': 'c' } },
  { metadata: { a: {} } },
  { metadata: { a: 'ä'.repeat(1024) } },
])('wrong attributes (case %#) are refused by put, by the disk and by its fake', async (options) => {
  const name = new RegExp(Object.keys(options)[0]!)
  await boot({ good: s3Disk({ bucket: undefined }), bad: s3Disk({ ...options, bucket: 'files' }) })
  await expect(Storage.fake().put('a', 'x', options)).rejects.toMatchObject(
    failure('E_ARGUMENT_INVALID', name),
  )
  expect(() => Storage.disk('bad').url('a')).toThrow(
    expect.objectContaining(failure('E_CONFIG_INVALID', name)),
  )
  await expect(async () => Storage.fake('bad').exists('a')).rejects.toMatchObject(
    failure('E_CONFIG_INVALID', name),
  )
})
