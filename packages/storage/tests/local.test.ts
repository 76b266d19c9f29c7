import { execFileSync } from 'node:child_process'
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createApp } from '@facade/core'
import { runScript, spawnScript } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { DeleteFailedError, localDisk, Storage, StorageServiceProvider } from '../src/index.ts'
import { boot, bootLocal, failure, listTree, temporaryDirectory } from './helpers.ts'

const WRITER = fileURLToPath(new URL('fixtures/writer.ts', import.meta.url))

test('with no config, files go to ./storage, which is made by the first write', async () => {
  const directory = temporaryDirectory()
  const previous = process.cwd()
  process.chdir(directory)
  try {
    const app = await createApp({ providers: [StorageServiceProvider] })
    expect([await Storage.allFiles(), await Storage.exists('a')]).toEqual([[], false])
    expect(await app.health()).toMatchObject({ ok: true })
    expect(listTree(directory)).toEqual([])
    await Storage.put('a', 'x')
    expect(listTree(directory)).toEqual(['storage', 'storage/a'])
  } finally {
    process.chdir(previous)
  }
})

test('a root that is a file is unhealthy', async () => {
  const root = join(temporaryDirectory(), 'file')
  writeFileSync(root, '')
  expect(await (await boot({ local: localDisk({ root }) })).health()).toMatchObject({ ok: false })
})

test('a root that was removed is made again', async () => {
  const root = await bootLocal()
  await Storage.put('a', 'x')
  rmSync(root, { recursive: true })
  expect(await Storage.exists('a')).toBe(false)
  await Storage.put('a', 'y')
  expect(await Storage.text('a')).toBe('y')
})

test.for([
  [{ root: '' }, /needs a root/],
  [{ signingKey: 'hunter2' }, /^(?!.*hunter2).*32 characters/],
  [{ url: 'files' }, /needs a url/],
  [{ url: 'https://me:hunter2@example.com' }, /^(?!.*hunter2).*needs a url/],
  [{ visibility: 'world' }, /visibility/],
] as const)('the options %j are refused on first use', async ([options, message]) => {
  await bootLocal(options as object)
  await expect(Storage.exists('a')).rejects.toMatchObject(failure('E_CONFIG_INVALID', message))
})

test('only a public file can be read by other users, whatever the umask', async () => {
  const root = await bootLocal({ fsync: true })
  const modeOf = (path: string) => statSync(join(root, path)).mode & 0o777
  const previous = process.umask(0o022)
  try {
    await Storage.put('a/private', 'x')
    process.umask(0o077)
    await Storage.put('a/public', 'x', { visibility: 'public' })
  } finally {
    process.umask(previous)
  }
  expect([modeOf('a/private'), modeOf('a/public')]).toEqual([0o640, 0o644])
})

test('a file and a directory cannot share a name', async () => {
  const root = await bootLocal()
  await Storage.put('a/b', 'x')
  await Storage.put('c', 'y')
  const calls = [
    () => Storage.put('a', ''),
    () => Storage.put('c/d', ''),
    () => Storage.put('c/d/e', ''),
    () => Storage.move('c', 'a'),
    () => Storage.move('c', 'c/d'),
    () => Storage.copy('c', 'a'),
  ]
  for (const call of calls) await expect(call()).rejects.toMatchObject(failure('E_STORAGE_PATH_CONFLICT'))
  expect(listTree(root)).toEqual(['a', 'a/b', 'c'])
})

test('a file is moved from one device to another', async () => {
  // Mounting takes privileges, so the disk is rooted above two mounts that Linux has anyway.
  const [source, target] = [temporaryDirectory(), mkdtempSync('/dev/shm/storage-test-')]
  onTestFinished(() => rmSync(target, { recursive: true }))
  await bootLocal({ root: '/' })
  await Storage.put(`${source}/a`, 'x')
  expect(() => renameSync(`${source}/a`, `${target}/a`)).toThrow(/EXDEV/)
  await Storage.move(`${source}/a`, `${target}/dir/b`, { visibility: 'public' })
  expect([listTree(source), listTree(target)]).toEqual([[], ['dir', 'dir/b']])
  expect([await Storage.text(`${target}/dir/b`), await Storage.getVisibility(`${target}/dir/b`)]).toEqual([
    'x',
    'public',
  ])
})

test('a named pipe is no file, and reading it does not hang', async () => {
  const root = await bootLocal()
  await Storage.put('a', '')
  execFileSync('mkfifo', [join(root, 'pipe')])
  await expect(Storage.get('pipe')).rejects.toMatchObject({ code: 'E_FILE_NOT_FOUND', path: 'pipe' })
  expect(await Storage.files()).toEqual(['a'])
})

test('a file of over 2 GiB is refused by get, and can be streamed', async () => {
  const root = await bootLocal()
  await Storage.put('huge', '')
  execFileSync('truncate', ['-s', '5G', join(root, 'huge')])
  await expect(Storage.get('huge')).rejects.toMatchObject(failure('E_FILE_TOO_LARGE', /readStream/))
  const tail = await Storage.readStream('huge', { start: 5 * 1024 ** 3 - 2 })
  expect(await tail.toArray()).toEqual([Buffer.alloc(2)])
})

describe('symbolic links', () => {
  async function withLinks() {
    const root = await bootLocal()
    // Its name starts like the root's.
    const outside = `${root}-outside`
    mkdirSync(outside)
    writeFileSync(join(outside, 'secret'), 'secret')
    chmodSync(join(outside, 'secret'), 0o600)
    await Storage.put('dir/own', 'own')
    symlinkSync(outside, join(root, 'dir/out'))
    symlinkSync(join(outside, 'secret'), join(root, 'dir/link'))
    symlinkSync(join(outside, 'absent'), join(root, 'dir/dangling'))
    const expectUntouched = () => {
      expect(listTree(outside)).toEqual(['secret'])
      expect(readFileSync(join(outside, 'secret'), 'utf8')).toBe('secret')
      expect(statSync(join(outside, 'secret')).mode & 0o777).toBe(0o600)
    }
    return { root, expectUntouched }
  }

  test('no method follows one that leads outside', async () => {
    const { expectUntouched } = await withLinks()
    const reads = ['get', 'text', 'readStream', 'exists', 'size', 'getVisibility', 'response'] as const
    const calls = [
      ...['dir/out/secret', 'dir/link'].flatMap((path) => [
        ...reads.map((method) => () => Storage[method](path)),
        () => Storage.setVisibility(path, 'public'),
        () => Storage.copy(path, 'copy'),
        () => Storage.move(path, 'copy'),
      ]),
      ...['dir/out/secret', 'dir/out/new/file'].flatMap((path) => [
        () => Storage.put(path, 'x'),
        () => Storage.copy('dir/own', path),
        () => Storage.move('dir/own', path),
        () => Storage.delete(path),
      ]),
      () => Storage.files('dir/out'),
      () => Storage.deleteDirectory('dir/out'),
    ]
    for (const call of calls)
      await expect(call()).rejects.toMatchObject(failure('E_STORAGE_PATH_INVALID', /symbolic link/))
    await expect(Storage.put('dir/dangling/file', 'x')).rejects.toMatchObject({ name: 'StorageError' })
    expect([await Storage.allFiles(), await Storage.directories('dir')]).toEqual([['dir/own'], []])
    expectUntouched()
  })

  test('writing and deleting act on the link, not on its target', async () => {
    const { root, expectUntouched } = await withLinks()
    await Storage.put('dir/dangling', 'x')
    await Storage.put('dir/link', 'x', { visibility: 'public' })
    await Storage.deleteDirectory('dir')
    expect(listTree(root)).toEqual([])
    expectUntouched()
  })

  test('those that stay inside work, as does a root that is one, and a cycle does not hang a listing', async () => {
    const directory = temporaryDirectory()
    mkdirSync(join(directory, 'real'))
    symlinkSync('real', join(directory, 'root'))
    await boot({ local: localDisk({ root: join(directory, 'root') }) })
    await Storage.put('v2/app.js', 'two')
    symlinkSync('v2', join(directory, 'real/latest'))
    symlinkSync('v2/app.js', join(directory, 'real/alias.js'))
    symlinkSync('..', join(directory, 'real/v2/up'))
    expect([await Storage.text('latest/app.js'), await Storage.size('alias.js')]).toEqual(['two', 3])
    expect(await Storage.allFiles()).toEqual(['alias.js', 'v2/app.js'])
    await Storage.move('alias.js', 'deep/moved.js')
    expect(await Storage.allFiles()).toEqual(['deep/moved.js', 'v2/app.js'])
  })

  test('moving a file onto itself through a link keeps it', async () => {
    const root = await bootLocal()
    await Storage.put('v2/file', 'x')
    symlinkSync('v2', join(root, 'latest'))
    symlinkSync('file', join(root, 'v2/alias'))
    await Storage.move('latest/file', 'v2/file')
    await Storage.move('latest/alias', 'v2/alias')
    expect([await Storage.text('v2/file'), await Storage.text('v2/alias')]).toEqual(['x', 'x'])
  })

  test('a bulk delete that partly fails deletes the rest, and names what is left', async () => {
    await withLinks()
    const error = await Storage.delete(['dir/out/secret', 'dir/own']).catch((error: unknown) => error)
    expect(error).toBeInstanceOf(DeleteFailedError)
    expect(error).toMatchObject({ code: 'E_STORAGE_DELETE_FAILED', paths: ['dir/out/secret'] })
    expect(await Storage.exists('dir/own')).toBe(false)
  })
})

describe('faults', () => {
  async function withOldFile() {
    const root = await bootLocal()
    await Storage.put('docs/file', 'old')
    return root
  }

  test('a writer killed in mid-put leaves the old file, and its temporary file is never listed', async () => {
    const root = await withOldFile()
    await using writer = spawnScript(WRITER, { args: [root, 'stall'] })
    await writer.waitForLine('half written', { timeout: 25_000 })
    writer.kill('SIGKILL')
    await writer.exited

    const [temporary] = listTree(root).filter((path) => path.includes('.facade-tmp-'))
    expect(statSync(join(root, temporary!)).size).toBe(300_000)
    expect([await Storage.text('docs/file'), await Storage.allFiles()]).toEqual(['old', ['docs/file']])
    await expect(Storage.get(temporary!)).rejects.toMatchObject(failure('E_STORAGE_PATH_INVALID'))
    await Storage.delete('docs/file')
    expect(await Storage.directories()).toEqual([])
    await Storage.deleteDirectory('docs')
    expect(listTree(root)).toEqual([])
  })

  test('a disk that fills up in mid-put leaves the old file, and nothing else', async () => {
    const root = await withOldFile()
    // Where there is no /dev/full, the limit on the size of a file is used instead.
    const hasDevice = existsSync('/dev/full')
    const output = hasDevice
      ? (await runScript(WRITER, { args: [root, 'full'] })).stdout
      : writeUnderLimit(root)
    expect(output.trim()).toBe(hasDevice ? 'E_STORAGE_FULL' : 'E_FILE_TOO_LARGE')
    expect([await Storage.text('docs/file'), listTree(root)]).toEqual(['old', ['docs', 'docs/file']])
  })

  function writeUnderLimit(root: string): string {
    const node = [process.execPath, '--conditions=@facade/source', WRITER, root, 'none']
    return execFileSync('sh', ['-c', 'ulimit -f 1000 && exec "$@"', 'sh', ...node], { encoding: 'utf8' })
  }

  test('a write that the system cuts short is not taken for a whole one', async () => {
    const root = await withOldFile()
    expect(writeUnderLimit(root).trim()).toBe('E_FILE_TOO_LARGE')
    expect([await Storage.text('docs/file'), listTree(root)]).toEqual(['old', ['docs', 'docs/file']])
  })

  test('an aborted write leaves no temporary file', async () => {
    const root = await withOldFile()
    const controller = new AbortController()
    const options = { signal: controller.signal, onProgress: () => controller.abort('enough') }
    await expect(Storage.put('docs/file', 'new', options)).rejects.toMatchObject({ cause: 'enough' })
    expect([await Storage.text('docs/file'), listTree(root)]).toEqual(['old', ['docs', 'docs/file']])
  })

  test('a failed stream leaves no temporary file', async () => {
    const root = await withOldFile()
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('broken')) })
    await expect(Storage.put('docs/file', broken)).rejects.toThrow(/broken/)
    expect([await Storage.text('docs/file'), listTree(root)]).toEqual(['old', ['docs', 'docs/file']])
  })

  test('streams that are finished, destroyed or cancelled close their files', async () => {
    await bootLocal()
    await Storage.put('file', Buffer.alloc(2_000_000))
    const { openSync, closeSync } = await import('node:fs')
    // The system always hands out the lowest free descriptors.
    const highestOfNext = () => {
      const taken = Array.from({ length: 30 }, () => openSync(WRITER, 'r'))
      taken.forEach((descriptor) => closeSync(descriptor))
      return Math.max(...taken)
    }
    const before = highestOfNext()
    for (let round = 0; round < 5; round++) {
      await Storage.get('file')
      await Storage.copy('file', 'file/below').catch(() => {})
      await Storage.response('file', undefined, { headers: { 'bad name': '' } }).catch(() => {})
      await (await Storage.response('file')).body!.cancel()
      ;(await Storage.readStream('file')).destroy()
      for await (const _ of await Storage.readStream('file')) break
    }
    await vi.waitFor(() => expect(highestOfNext()).toBeLessThanOrEqual(before), 10_000)
  })

  test('a response that is dropped closes its file when it is collected', async () => {
    const script = new URL('fixtures/dropped-response.ts', import.meta.url)
    expect(await runScript(script, { nodeArgs: ['--expose-gc'] })).toMatchObject({ code: 0, stderr: '' })
  })

  test('256 MB go up and down in under 150 MB of memory', async () => {
    const { stdout, stderr } = await runScript(new URL('fixtures/memory.ts', import.meta.url), {
      args: ['local', '256'],
      timeout: 80_000,
    })
    expect(stderr).toBe('')
    expect(Math.max(...Object.values<number>(JSON.parse(stdout)))).toBeLessThan(150)
  }, 90_000)
})
