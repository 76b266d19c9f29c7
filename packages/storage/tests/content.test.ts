import { createReadStream, existsSync, writeFileSync } from 'node:fs'
import { Agent, createServer, request as httpRequest } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { PassThrough, Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setImmediate as tick } from 'node:timers/promises'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { Storage, type Content } from '../src/index.ts'
import { failure, temporaryDirectory } from './helpers.ts'

beforeEach(() => void Storage.fake())

describe('text and json', () => {
  const json = '{\r\n  "name": "Zoë 🎉"\r\n}\r\n'
  const utf16 = (text: string) => Buffer.from(text, 'utf16le')

  test.for([
    ['UTF-8', Buffer.from(json)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${json}`)],
    ['UTF-16LE', utf16(`\ufeff${json}`)],
    ['UTF-16BE', utf16(`\ufeff${json}`).swap16()],
  ] as const)('read %s', async ([, bytes]) => {
    await Storage.put('a', bytes)
    expect([await Storage.text('a'), await Storage.json('a')]).toEqual([json, { name: 'Zoë 🎉' }])
  })

  test('take an encoding', async () => {
    await Storage.put('a', Buffer.from([0x22, 0x80, 0xe9, 0x94, 0x22]))
    expect(await Storage.json('a', 'windows-1252')).toBe('€é”')
    await Storage.put('a', utf16('é'))
    expect(await Storage.text('a', 'utf16le')).toBe('é')
  })

  test('let a byte-order mark overrule the encoding', async () => {
    await Storage.put('a', '\ufeffé')
    expect(await Storage.text('a', 'windows-1252')).toBe('é')
  })

  test('accept NUL bytes when an encoding is given', async () => {
    await Storage.put('a', 'a\0b')
    expect(await Storage.text('a', 'utf8')).toBe('a\0b')
  })

  test('refuse an encoding that is not one of text', async () => {
    await Storage.put('a', 'a\0b')
    await expect(Storage.text('a', 'base64')).rejects.toMatchObject(failure('E_ARGUMENT_INVALID'))
  })

  test.for([
    ['Latin-1', Buffer.from('one\ntwo\ncafé\n', 'latin1'), /not valid UTF-8 in line 3.*windows-1252/],
    ['UTF-8 that is cut off', Buffer.from('🎉').subarray(0, 3), /not valid UTF-8 in line 1/],
    ['UTF-16 with no mark', utf16('plain'), /UTF-16 with no byte-order mark/],
    ['UTF-16 that is cut off', utf16('\ufeffab').subarray(0, 5), /not valid UTF-16LE.*cut off/],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
  ] as const)('name the cause when the bytes are %s', async ([, bytes, message]) => {
    await Storage.put('a', bytes)
    await expect(Storage.text('a')).rejects.toMatchObject(failure('E_FILE_NOT_TEXT', message))
  })

  test('json names the file that is not JSON', async () => {
    await Storage.put('a.json', '{"a":')
    await expect(Storage.json('a.json')).rejects.toMatchObject(failure('E_FILE_NOT_JSON', /'a.json'/))
  })

  test('json keeps its message on one line', async () => {
    await Storage.put('a.json', '[\n  NaN,\n  2\n]')
    await expect(Storage.json('a.json')).rejects.toThrow(/^[^\n]*NaN[^\n]*$/)
  })

  test('json says that a file is empty', async () => {
    await Storage.put('a.json', '\r\n')
    await expect(Storage.json('a.json')).rejects.toThrow(/empty/)
  })
})

describe('put', () => {
  test.for<[string, () => unknown]>([
    ['an object', () => ({ a: 1 })],
    ['undefined', () => undefined],
    ['a number', () => 7],
    ['an array', () => ['a']],
    ['a promise', () => Promise.resolve('a')],
    ['half of a surrogate pair', () => '🎉'.slice(1)],
    ['a stream of objects', () => Readable.from([{ a: 1 }])],
  ])('refuses %s as content', async ([, content]) => {
    await expect(Storage.put('a', content() as never)).rejects.toMatchObject(failure('E_ARGUMENT_INVALID'))
    Storage.assertDirectoryEmpty()
  })

  test.for<[string, Content, unknown]>([
    ['a string as options', 'a', 'public'],
    ['null as options', 'a', null],
    ['an unknown visibility', 'a', { visibility: 'open' }],
    ['a content type with a line break', 'a', { contentType: 'a\r\nb: c' }],
    ['a controller as the signal', 'a', { signal: new AbortController() }],
    ['an onProgress that is no function', 'a', { onProgress: true }],
    ['a size that is a string', 'a', { size: '1' }],
    ['a negative size', new Blob([]), { size: -1 }],
  ])('refuses %s', async ([, content, options]) => {
    await expect(Storage.put('a', content, options as never)).rejects.toMatchObject(
      failure('E_ARGUMENT_INVALID'),
    )
    Storage.assertDirectoryEmpty()
  })

  test('does not replace a file with what is left of a used stream', async () => {
    for (const stream of [Readable.from(['once']), new Blob(['once']).stream()]) {
      await Storage.put('a', stream)
      await expect(Storage.put('a', stream)).rejects.toThrow(/already been read/)
      Storage.assertExists('a', 'once')
    }
  })

  test('reports a stream that fails before it is read', async () => {
    const missing = Storage.put('a', createReadStream(join(temporaryDirectory(), 'absent')))
    await expect(missing).rejects.toMatchObject({
      code: 'E_STORAGE_SOURCE_FAILED',
      cause: { code: 'ENOENT' },
    })
    Storage.assertDirectoryEmpty()
  })

  test('reports a stream that is destroyed', async () => {
    await expect(Storage.put('a', new PassThrough().destroy())).rejects.toMatchObject(
      failure('E_STORAGE_SOURCE_FAILED'),
    )
    Storage.assertDirectoryEmpty()
  })

  test('cancels a stream that it refuses', async () => {
    const [node, cancel] = [new PassThrough(), vi.fn()]
    await expect(Storage.put('../a', node)).rejects.toThrow(/'\.\.'/)
    await expect(Storage.disk('other').put('a', new ReadableStream({ cancel }))).rejects.toThrow(/other/)
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1])
  })

  test('stores an HTTP request, and leaves it answerable after a failure', async () => {
    const server = createServer((request, response) => {
      Storage.put(request.url!, request, { size: 4 }).then(
        () => response.end('stored'),
        (error) => response.end(error.code),
      )
    })
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
    onTestFinished(() => server.close().closeAllConnections())
    const send = async (path: string, body: string) =>
      (
        await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`, {
          method: 'PUT',
          body,
        })
      ).text()
    expect(await send('a', 'four')).toBe('stored')
    expect(await send('a/', 'four')).toBe('E_STORAGE_PATH_INVALID')
    expect(await send('a', 'x'.repeat(200_000))).toBe('E_STORAGE_SOURCE_FAILED')
    Storage.assertExists('a', 'four')
  })

  test.for(['too long', 'aborted', 'refused/'])(
    'the connection of a request that is %s can carry the next one',
    async (path) => {
      const server = createServer((request, response) => {
        const controller = new AbortController()
        const onProgress = () => path === 'aborted' && controller.abort()
        Storage.put(path, request, { size: 1_000_000, signal: controller.signal, onProgress }).catch(() =>
          response.writeHead(400).end(),
        )
      })
      // Or else the server would free the connection in the end, by closing it.
      server.keepAliveTimeout = 0
      await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
      onTestFinished(() => server.close().closeAllConnections())
      const { port } = server.address() as AddressInfo
      const agent = new Agent({ keepAlive: true, maxSockets: 1 })
      const send = () =>
        new Promise((resolve, reject) => {
          httpRequest({ host: '127.0.0.1', port, method: 'PUT', agent })
            .on('response', (response) => resolve(response.resume().statusCode))
            .on('error', reject)
            .end(Buffer.alloc(10_000_000))
        })
      expect([await send(), await send()]).toEqual([400, 400])
      Storage.assertDirectoryEmpty()
    },
  )

  test.for(['a listener', 'a pipe'])('stores all of a stream that %s reads too', async (other) => {
    const chunks = Array.from({ length: 50 }, (_, index) => Buffer.alloc(100_000, index))
    const stream = Readable.from(chunks, { objectMode: false })
    let seen = 0
    const count = (chunk: Buffer) => (seen += chunk.length)
    function write(chunk: Buffer, _: string, done: () => void) {
      count(chunk)
      process.nextTick(done)
    }
    if (other === 'a listener') stream.on('data', count)
    else stream.pipe(new Writable({ write }))
    await Storage.put('a', stream)
    expect([(await Storage.get('a')).equals(Buffer.concat(chunks)), seen]).toEqual([true, 5_000_000])
  })

  test('refuses a stream whose start has flowed elsewhere, but not one that was peeked at', async () => {
    const [flowing, peeked] = [new PassThrough().resume(), new PassThrough().end('whole')]
    flowing.write('start')
    await tick()
    peeked.unshift(peeked.read(2))
    await Storage.put('a', peeked)
    await expect(Storage.put('a', flowing.end('end'))).rejects.toThrow(/already been read/)
    Storage.assertExists('a', 'whole')
  })

  test('does not store a file that the form parser has cut off at its limit', async () => {
    // As busboy does it, under @fastify/multipart: the stream ends with no error.
    const file = Object.assign(new PassThrough(), { truncated: false })
    const storing = Storage.put('a', file)
    file.write('the first mebibyte')
    file.truncated = true
    file.end()
    await expect(storing).rejects.toMatchObject(failure('E_STORAGE_SOURCE_FAILED', /size limit/))
    Storage.assertMissing('a')
  })

  test('lets the form parser get past a file that is not stored', async () => {
    const file = Object.assign(new PassThrough(), { truncated: false })
    const parsing = pipeline(Readable.from(Array(50).fill(Buffer.alloc(100_000))), file)
    await expect(Storage.put('a', file, { size: 1 })).rejects.toThrow(/announced/)
    await expect(parsing).resolves.toBeUndefined()
  })

  test('stores a stream that ends with no data', async () => {
    await Storage.put('a', new PassThrough().end())
    Storage.assertExists('a', '')
  })

  test('keeps the bytes of a stream that has an encoding set', async () => {
    await Storage.put('a', new PassThrough().end(Buffer.from([0xe9, 0xff])).setEncoding('latin1'))
    Storage.assertExists('a', Buffer.from([0xe9, 0xff]))
  })

  test('calls onProgress even for an empty file, and only reports what it throws', async () => {
    const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
    onTestFinished(() => written.mockRestore())
    const onProgress = vi.fn(() => expect.unreachable('broken bar'))
    await Storage.put('a', '', { onProgress })
    expect(onProgress.mock.calls).toEqual([[{ loaded: 0, total: 0 }]])
    expect(written).toHaveBeenCalledWith(expect.stringContaining('broken bar'))
    Storage.assertExists('a', '')
  })
})

describe('putFile', () => {
  test.for([
    ['Me.PNG', '', '.png'],
    ['../../etc/passwd', '', ''],
    ['data.parquet', 'application/octet-stream', '.parquet'],
    ['blob', 'image/jpeg', '.jpg'],
    ['a.png\0', 'image/png', '.png'],
    ['photo.jpg.php', 'image/jpeg', '.bin'],
    ['.htaccess', '', ''],
  ])('gives %j (%s) a random name that ends in %j', async ([name, type, ending]) => {
    const file = new File(['x'], name!, { type })
    const paths = [await Storage.putFile('/up/', file), await Storage.putFile('up', file)]
    expect(paths.map((path) => path.replace(/[\da-f-]{36}/, 'ID'))).toEqual([
      `up/ID${ending}`,
      `up/ID${ending}`,
    ])
    Storage.assertExists(paths, 'x')
    Storage.assertCount('up', 2)
  })

  test("takes multer's files, from memory and from disk", async () => {
    const path = join(temporaryDirectory(), 'upload')
    writeFileSync(path, 'from disk')
    const claims = { originalname: 'a.txt', mimetype: 'text/plain' }
    Storage.assertExists(await Storage.putFile('', { ...claims, buffer: Buffer.from('held') }), 'held')
    expect(await Storage.putFileAs('docs', { ...claims, path }, 'b.txt')).toBe('docs/b.txt')
    Storage.assertExists('docs/b.txt', 'from disk')
    expect(existsSync(path)).toBe(true)
  })

  test('refuses what is no upload', async () => {
    for (const file of [undefined, '/etc/hostname', { path: '/etc/hostname' }])
      await expect(Storage.putFile('up', file as never)).rejects.toMatchObject(failure('E_ARGUMENT_INVALID'))
  })

  test('refuses a name that is empty or has a directory', async () => {
    for (const name of ['a/b', 'a\\b', ''])
      await expect(Storage.putFileAs('up', new Blob([]), name)).rejects.toMatchObject(
        failure('E_STORAGE_PATH_INVALID'),
      )
  })
})

test.for([
  ['starts below zero', { start: -1 }],
  ['ends at a fraction', { end: 0.5 }],
  ['ends before it starts', { start: 2, end: 1 }],
  ['is a string', 'bytes=0-1'],
] as const)('readStream refuses a range that %s', async ([, range]) => {
  await Storage.put('a', 'abc')
  await expect(Storage.readStream('a', range as never)).rejects.toMatchObject(failure('E_ARGUMENT_INVALID'))
})
