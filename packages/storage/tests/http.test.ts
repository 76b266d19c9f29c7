import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freezeSecond, travel, travelTo } from '@facade/core/testing'
import { describe, expect, test } from 'vitest'
import { localDisk, Storage, type StorageDriver } from '../src/index.ts'
import { boot, bootLocal, failure, KEY, temporaryDirectory } from './helpers.ts'

const serveUrl = (url: string, init?: RequestInit) =>
  Storage.serve(new Request(new URL(url, 'http://app.test'), init))
const statusOf = async (url: string, init?: RequestInit) => (await serveUrl(url, init)).status

describe('response', () => {
  async function respond(headers: Record<string, string>, method = 'GET') {
    const response = await Storage.response('a.txt', new Request('http://app.test', { method, headers }))
    return [response.status, await response.text(), response.headers.get('content-range')]
  }
  const WHOLE = [200, '0123456789', null]

  test.for([
    ['bytes=0-0', [206, '0', 'bytes 0-0/10']],
    ['bytes=7-', [206, '789', 'bytes 7-9/10']],
    ['bytes=-2', [206, '89', 'bytes 8-9/10']],
    ['bytes=-99', [206, '0123456789', 'bytes 0-9/10']],
    ['bytes=8-99', [206, '89', 'bytes 8-9/10']],
    ['bytes=10-', [416, '', 'bytes */10']],
    ['bytes=0-1,5-6', WHOLE],
    ['bytes=x', WHOLE],
    ['lines=1-2', WHOLE],
  ] as const)('Range: %s', async ([range, expected]) => {
    await Storage.fake().put('a.txt', '0123456789')
    expect(await respond({ range })).toEqual(expected)
  })

  test('HEAD gives the headers and no body', async () => {
    await Storage.fake().put('a.txt', '0123456789')
    const head = await Storage.response('a.txt', { method: 'HEAD', headers: {} })
    expect([head.body, Object.fromEntries(head.headers)]).toMatchObject([
      null,
      {
        'content-length': '10',
        'content-type': 'text/plain; charset=utf-8',
        'cache-control': 'private, no-cache',
      },
    ])
  })

  const PAST = new Date(0).toUTCString()

  test.for<[string, number, (file: { etag: string; modified: string }) => Record<string, string>]>([
    [
      'If-None-Match with the weak ETag in a list',
      304,
      ({ etag }) => ({ 'if-none-match': `"other", W/${etag}` }),
    ],
    ['If-None-Match with *', 304, () => ({ 'if-none-match': '*' })],
    [
      'If-None-Match with another ETag, whatever the date',
      200,
      ({ modified }) => ({ 'if-none-match': '"other"', 'if-modified-since': modified }),
    ],
    ['If-Modified-Since with its date', 304, ({ modified }) => ({ 'if-modified-since': modified })],
    ['If-Modified-Since with an earlier date', 200, () => ({ 'if-modified-since': PAST })],
    ['If-Modified-Since with no date', 200, () => ({ 'if-modified-since': 'never' })],
    ['If-Match with the ETag', 200, ({ etag }) => ({ 'if-match': etag })],
    ['If-Match with the weak ETag', 412, ({ etag }) => ({ 'if-match': `W/${etag}` })],
    ['If-Unmodified-Since with an earlier date', 412, () => ({ 'if-unmodified-since': PAST })],
    ['If-Range with the ETag', 206, ({ etag }) => ({ range: 'bytes=0-1', 'if-range': etag })],
    ['If-Range with its date', 206, ({ modified }) => ({ range: 'bytes=0-1', 'if-range': modified })],
    ['If-Range with another ETag', 200, () => ({ range: 'bytes=0-1', 'if-range': '"other"' })],
  ])('%s gives %i', async ([, status, headersFor]) => {
    await Storage.fake().put('a.txt', '0123456789')
    const { headers } = await Storage.response('a.txt', { method: 'HEAD', headers: {} })
    const file = { etag: headers.get('etag')!, modified: headers.get('last-modified')! }
    expect((await respond(headersFor(file)))[0]).toBe(status)
  })

  test('a file that is replaced between its look-up and its read is not sent under the old headers', async () => {
    const real = localDisk({ root: temporaryDirectory() })
    await boot({
      racing(context) {
        const driver: StorageDriver = real(context)
        const open = driver.open.bind(driver)
        driver.open = async (...args) => {
          driver.open = open
          await Storage.put('a.txt', 'abc')
          return open(...args)
        }
        return driver
      },
    })
    await Storage.put('a.txt', '0123456789')
    expect(await respond({ range: 'bytes=-2' })).toEqual([206, 'bc', 'bytes 1-2/3'])
  })

  test.for([
    [undefined, 'inline; filename="a b.pdf"'],
    [true, 'attachment; filename="a b.pdf"'],
    ['報告 é.pdf', `attachment; filename="__ _.pdf"; filename*=UTF-8''%E5%A0%B1%E5%91%8A%20%C3%A9.pdf`],
    ['2026/7 "x"\r\nSet-Cookie: a', 'attachment; filename="2026_7 \\"x\\"__Set-Cookie: a"'],
  ] as const)('download: %j', async ([download, expected]) => {
    await Storage.fake().put('dir/a b.pdf', '')
    expect(
      (await Storage.response('dir/a b.pdf', undefined, { download })).headers.get('content-disposition'),
    ).toBe(expected)
  })

  test('whatever could run a script is sandboxed, and no header can change that', async () => {
    Storage.fake()
    async function policyOf(path: string, extra?: Record<string, string>) {
      await Storage.put(path, '<script>alert(1)</script>')
      const { headers } = await Storage.response(path, { method: 'HEAD', headers: {} }, { headers: extra })
      expect(headers.get('x-content-type-options')).toBe('nosniff')
      return headers.get('content-security-policy')
    }
    for (const path of ['a.html', 'a.SVG', 'a.svgz', 'a.xhtml', 'a.xml', 'a'])
      expect(await policyOf(path)).toMatch(/^sandbox;/)
    expect(await policyOf('a.png', { 'content-type': 'image/png, text/html' })).toMatch(/^sandbox;/)
    expect(await policyOf('a.html', { 'content-security-policy': 'script-src *' })).toMatch(/, sandbox;/)
    for (const path of ['a.png', 'a.pdf', 'a.mp4']) expect(await policyOf(path)).toBeNull()
  })

  test('a missing file throws', async () => {
    Storage.fake()
    await expect(Storage.response('a')).rejects.toMatchObject({ name: 'FileNotFoundError' })
    await expect(Storage.response('a', { method: 'HEAD', headers: {} })).rejects.toMatchObject({ path: 'a' })
  })

  test('options in the place of the request are refused', async () => {
    Storage.fake()
    await expect(Storage.response('a', { download: true } as never)).rejects.toThrow(/Options come third/)
  })
})

describe('the URLs of a local disk', () => {
  test('a temporary URL works until it expires, on any origin', async () => {
    await bootLocal()
    await Storage.put('a', 'x')
    freezeSecond()
    const url = await Storage.temporaryUrl('a', new Date(Date.now() + 60_000))
    travel(59).seconds()
    expect(await (await serveUrl(url.replace('app.test', 'internal:3000'))).text()).toBe('x')
    expect([await statusOf(url, { method: 'HEAD' }), await statusOf(url, { method: 'DELETE' })]).toEqual([
      200, 405,
    ])
    await Storage.delete('a')
    expect(await statusOf(url)).toBe(404)
    travel(1).seconds()
    expect(await statusOf(url)).toBe(403)
  })

  test('no change to a URL is accepted', async () => {
    await bootLocal()
    await Storage.put('a', 'x')
    const url = await Storage.temporaryUrl('a', '1m', { download: 'b' })
    const changed = [...url.matchAll(/./g)]
      .slice('http://app.test/'.length)
      .map(({ index }) => url.slice(0, index) + (url[index] === '9' ? '8' : '9') + url.slice(index + 1))
    const others = [
      url.replace('&download=b', ''),
      `${url}&size=1`,
      url.slice(0, -1),
      `${url}é`,
      Storage.url('a'),
    ]
    for (const forged of [...changed, ...others, url.replace('/a?', '/%E0?'), url.replace('/a?', '/..%2Fa?')])
      expect([forged, await statusOf(forged)]).toEqual([forged, 403])
  })

  test('a URL is good for one disk, and for as long as its key is listed', async () => {
    const options = { root: temporaryDirectory(), url: '/files/', signingKey: KEY }
    await boot({ one: localDisk(options), two: localDisk(options) })
    await Storage.put('a', 'x')
    const url = await Storage.temporaryUrl('a', '1m')
    expect(await statusOf(await Storage.disk('two').temporaryUrl('a', '1m'))).toBe(403)
    await boot({ one: localDisk({ ...options, signingKey: [`new ${KEY}`, KEY] }) })
    expect(await statusOf(url)).toBe(200)
    await boot({ one: localDisk({ ...options, signingKey: `new ${KEY}` }) })
    expect(await statusOf(url)).toBe(403)
  })

  test('an upload with no Content-Length is held to its size too', async () => {
    await bootLocal()
    const { url } = await Storage.temporaryUploadUrl('a', '1m', { size: 3 })
    for (const body of ['four', 'tw', undefined])
      expect(await statusOf(url, { method: 'PUT', body })).toBe(400)
    expect(await Storage.allFiles()).toEqual([])
  })

  test('an upload that announces over 5 GiB is refused unread', async () => {
    await bootLocal()
    const { url } = await Storage.temporaryUploadUrl('a', '1m')
    const headers = { 'content-length': String(5 * 1024 ** 3 + 1) }
    expect([await statusOf(url, { method: 'PUT', headers, body: 'x' }), await Storage.allFiles()]).toEqual([
      413,
      [],
    ])
  })

  test('an upload with no Content-Length may have 5 GiB, and not a byte more', async () => {
    const real = localDisk({ root: temporaryDirectory(), url: '/files', signingKey: KEY })
    const stored: number[] = []
    // Counts in the place of writing, to spare the machine 10 GiB.
    async function write(_: string, content: AsyncIterable<Uint8Array>) {
      let length = 0
      for await (const chunk of content) length += chunk.length
      stored.push(length)
    }
    await boot({ counting: (context) => Object.assign(real(context), { write }) })
    const { url } = await Storage.temporaryUploadUrl('a', '1m')
    const full = Array<Uint8Array>(5 * 1024).fill(new Uint8Array(1024 ** 2))
    const upload = (chunks: Uint8Array[]) =>
      statusOf(url, { method: 'PUT', body: ReadableStream.from(chunks), duplex: 'half' })
    expect([await upload(full), await upload([...full, new Uint8Array(1)])]).toEqual([200, 413])
    expect(stored).toEqual([5 * 1024 ** 3])
  })

  test('a public disk serves only its public files unsigned', async () => {
    await bootLocal({ visibility: 'public' })
    await Storage.put("it's (1).txt", 'x')
    await Storage.put('private', 'x', { visibility: 'private' })
    const url = Storage.url("it's (1).txt")
    expect(url).toBe('http://app.test/files/it%27s%20%281%29.txt')
    expect([await statusOf(url), await statusOf(url, { method: 'PUT', body: 'y' })]).toEqual([200, 403])
    expect([await statusOf('/files/private'), await statusOf('/files/absent')]).toEqual([404, 404])
  })

  test('a private disk serves no file unsigned, whatever its mode', async () => {
    const root = await bootLocal()
    mkdirSync(root)
    writeFileSync(join(root, 'dump.sql'), 'x', { mode: 0o644 })
    expect(await statusOf('/files/dump.sql')).toBe(403)
  })

  test('a temporary URL needs a signing key', async () => {
    await bootLocal({ signingKey: undefined })
    await expect(Storage.temporaryUrl('a', '1m')).rejects.toMatchObject(
      failure('E_CONFIG_INVALID', /signingKey/),
    )
  })

  test('a temporary URL must expire within 7 days', async () => {
    await bootLocal({ signingKey: undefined })
    for (const ttl of [0, '8d', new Date(0)] as const)
      await expect(Storage.temporaryUrl('a', ttl)).rejects.toThrow(/within 7 days/)
  })

  test('a disk with no url has no URLs', async () => {
    await bootLocal({ url: undefined })
    expect(() => Storage.url('a')).toThrow(/has no URLs/)
  })

  // Later releases must go on accepting these. Add to the file; never change a line of it.
  const stored = JSON.parse(readFileSync(new URL('fixtures/signed-urls.json', import.meta.url), 'utf8'))
  test.for<any>(stored.urls)(
    'the stored URL for $about gives $status',
    async ({ url, path, request, status }) => {
      await bootLocal({ signingKey: stored.signingKey })
      travelTo(new Date(stored.now))
      await Storage.put(path, 'old')
      expect(await statusOf(url, request)).toBe(status)
      expect(await Storage.text(path)).toBe(request?.body ?? 'old')
    },
  )
})
