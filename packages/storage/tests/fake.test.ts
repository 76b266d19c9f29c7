import { AssertionError } from 'node:assert'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { App } from '@facade/core'
import { isolate, travelTo } from '@facade/core/testing'
import { decode } from 'jpeg-js'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { s3Disk } from '../src/drivers/s3.ts'
import { localDisk, Storage, type Disk } from '../src/index.ts'
import { fakeFile } from '../src/testing.ts'
import { boot, failure, listTree, temporaryDirectory } from './helpers.ts'

async function bootTwo() {
  const root = temporaryDirectory()
  await boot({
    main: localDisk({ root: join(root, 'main') }),
    avatars: localDisk({ root: join(root, 'avatars') }),
  })
  return root
}

function redirectTmpdir(): string {
  const directory = temporaryDirectory()
  vi.stubEnv('TMPDIR', directory)
  onTestFinished(() => void vi.unstubAllEnvs())
  return directory
}

test('fakes one disk, also for a reference taken earlier, and leaves the others real', async () => {
  const root = await bootTwo()
  const [early, injected] = [Storage.disk('avatars'), App.make(Storage)]
  const avatars = Storage.fake('avatars')
  await early.put('a', 'x')
  await injected.disk('avatars').put('b', 'x')
  await avatars.put('c', 'x')
  await Storage.put('real', 'x')
  avatars.assertExists(['a', 'b', 'c'])
  Storage.disk('avatars').assertCount('', 3)
  expect(listTree(root)).toEqual(['main', 'main/real'])
})

test('an assertion on a real disk says what to call', async () => {
  expect(() => Storage.assertExists('a')).toThrow(/Storage\.fake\(\) first/)
  await bootTwo()
  expect(() => Storage.disk('avatars').assertMissing('a')).toThrow(/Storage\.fake\('avatars'\) first/)
  Storage.fake('avatars')
  expect(() => Storage.assertMissing('a')).toThrow(
    expect.objectContaining(failure('E_NOT_FAKED', /default disk/)),
  )
})

test('with no name it fakes the default disk, even of an application that is made later', async () => {
  const fake = Storage.fake()
  const root = await bootTwo()
  await Storage.disk('main').put('a', 'x')
  fake.assertExists('a')
  Storage.assertExists('a')
  expect(listTree(root)).toEqual([])
})

test('with no application, fakes add up', async () => {
  const [one, two] = [Storage.fake('one'), Storage.fake('two')]
  await Storage.disk('one').put('a', 'x')
  one.assertExists('a')
  two.assertDirectoryEmpty()
})

test('with no application, a disk that is not faked is an error', async () => {
  Storage.fake('one')
  Storage.fake('two')
  await expect(Storage.put('a', 'x')).rejects.toMatchObject(failure('E_NOT_FAKED', /'local' is not faked/))
})

test('faking a disk again gives it a new, empty directory', async () => {
  await Storage.fake('one').put('a', 'x')
  Storage.fake('two')
  Storage.fake('one').assertDirectoryEmpty()
  Storage.disk('one').assertDirectoryEmpty()
})

test('refuses a disk that the config lacks', async () => {
  await bootTwo()
  expect(() => Storage.fake('avatar')).toThrow(expect.objectContaining({ code: 'E_DRIVER_UNKNOWN' }))
})

test('refuses a list of names', async () => {
  await bootTwo()
  expect(() => Storage.fake(['main'] as never)).toThrow(/one disk/)
})

test('copies the URL and visibility of the disk, and needs none of its secrets', async () => {
  await boot({
    s3: s3Disk({ bucket: undefined, url: 'https://cdn.test/', prefix: 'my app', visibility: 'public' }),
  })
  await Storage.fake().put('a', 'x')
  expect([Storage.url('a'), await Storage.getVisibility('a')]).toEqual([
    'https://cdn.test/my%20app/a',
    'public',
  ])
})

test('dates files by the clock of the test', async () => {
  travelTo(new Date('2001-02-03'))
  await Storage.fake().put('a', 'x')
  expect((await Storage.lastModified('a')).getFullYear()).toBe(2001)
})

test('fakes can be restored in any order, and a kept reference goes back to the real disk', async () => {
  const root = await bootTwo()
  const [avatars, main] = [Storage.fake('avatars'), Storage.fake('main')]
  const kept = Storage.disk('avatars')
  avatars[Symbol.dispose]()
  await expect(avatars.put('a', 'x')).rejects.toThrow(/restored/)
  await kept.put('a', 'x')
  await Storage.put('b', 'x')
  main.assertExists('b')
  Storage.restore()
  await kept.put('c', 'x')
  expect(listTree(root)).toEqual(['avatars', 'avatars/a', 'avatars/c'])
})

test("a disk kept from a fake that has ended does not lead into another test's fake", async () => {
  const root = await bootTwo()
  const kept: Disk[] = []
  let finish = () => {}
  const other = isolate(async () => {
    const avatars = Storage.fake('avatars')
    Storage.fakeFor((main) => kept.push(Storage.disk('avatars'), main.disk('avatars')), 'main')
    await new Promise<void>((resolve) => (finish = resolve))
    avatars.assertDirectoryEmpty()
  })
  await vi.waitUntil(() => kept.length > 0)
  for (const [index, disk] of kept.entries()) await disk.put(`${index}`, 'x')
  finish()
  await other
  expect(listTree(root)).toEqual(['avatars', 'avatars/0', 'avatars/1'])
})

test('a partial mock on top of a fake does not expose the real disk', async () => {
  const root = await bootTwo()
  const early = Storage.disk('avatars')
  const avatars = Storage.fake('avatars')
  Storage.partialMock().shouldReceive('size').andReturn(7)
  await early.put('a', 'x')
  await Storage.disk('avatars').put('b', 'x')
  Storage.fake('main')
  await Storage.disk('avatars').put('c', 'x')
  expect(listTree(root)).toEqual([])
  avatars.assertExists(['a', 'b', 'c'])
})

test('the directory is removed when the test ends, even if a write outlives it', async () => {
  const temporary = redirectTmpdir()
  const source = new PassThrough()
  let late: Promise<unknown> | undefined
  await isolate(async () => {
    await Storage.fake().put('a', 'x')
    expect(listTree(temporary)).toHaveLength(2)
    late = Storage.put('dir/late', source).catch(() => {})
  })
  source.end('x')
  await late
  expect(listTree(temporary)).toEqual([])
})

test('fakeFor gives its callback the disk', async () => {
  await Storage.fakeFor(async (avatars) => {
    await Storage.disk('avatars').put('a', 'x')
    avatars.assertExists('a')
  }, 'avatars')
  expect(Storage.isFake()).toBe(false)
})

test('persistentFake keeps its files, where the default disk does not list them', async () => {
  const directory = temporaryDirectory()
  const previous = process.cwd()
  process.chdir(directory)
  try {
    await isolate(() => Storage.persistentFake('avatars').put('a', 'x'))
    await isolate(() => Storage.persistentFake('avatars').assertExists('a', 'x'))
    await isolate(() => Storage.persistentFake('avatars', { root: 'kept' }).put('b', 'x'))
    expect(['storage/.facade-fakes/avatars/a', 'kept/b'].map((path) => existsSync(path))).toEqual([
      true,
      true,
    ])
    await boot({})
    expect(await Storage.allFiles()).toEqual([])
  } finally {
    process.chdir(previous)
  }
})

test('spies and mocks return promises', async () => {
  Storage.spy()
  await expect(Storage.put('a', 'x')).resolves.toBeUndefined()
  Storage.shouldHaveReceived('put').once().with('a', 'x')
})

describe('under a fake of the suite', () => {
  let shared: Disk
  beforeAll(async () => {
    shared = Storage.fake('shared')
    await shared.put('seed', 'x')
  })

  test.concurrent.for(Array.from({ length: 20 }, (_, index) => index))(
    'test %i has its own disks',
    async (index) => {
      const own = Storage.fake('own')
      Storage.fake(`only-${index}`)
      if (index % 2 === 1) Storage.fake('shared')
      await sleep(index % 5)
      await Storage.disk('own').put(`${index}`, 'x')
      expect(await own.allFiles()).toEqual([`${index}`])
      expect(await Storage.disk('shared').allFiles()).toEqual(index % 2 === 1 ? [] : ['seed'])
      await expect(Storage.disk(`only-${index + 1}`).allFiles()).rejects.toThrow(/not faked/)
    },
  )

  test('which are gone afterwards', async () => {
    shared.assertExists('seed')
    await expect(Storage.disk('own').allFiles()).rejects.toThrow(/not faked/)
  })
})

describe('assertions', () => {
  async function fakeWithFiles() {
    const disk = Storage.fake('docs')
    await disk.put('a/one.txt', 'Hello')
    await disk.put('a/b/two.bin', Buffer.from([0xff]))
    return disk
  }

  test('pass when the disk is as they say', async () => {
    const disk = await fakeWithFiles()
    disk.assertExists(['/a/one.txt', 'a/b'])
    for (const content of ['Hello', Buffer.from('Hello'), /^Hel/, expect.stringContaining('ell')])
      disk.assertExists('a/one.txt', content)
    disk.assertMissing(['a/one', 'b'])
    disk.assertCount('a', 1)
    disk.assertCount('', 2, { recursive: true })
    disk.assertDirectoryEmpty('a/o')
  })

  test.for<[string, (disk: Disk) => void, RegExp]>([
    [
      'assertExists, for a missing file',
      (disk) => disk.assertExists(['a/one.txt', 'x']),
      /'docs' to have 'x'. It has:\n {2}- 'a\/b\/two.bin'\n {2}- 'a\/one.txt'/,
    ],
    [
      'assertExists, for other text',
      (disk) => disk.assertExists('a/one.txt', ''),
      /to hold '', but it holds 'Hello'/,
    ],
    [
      'assertExists, for a pattern that does not match',
      (disk) => disk.assertExists('a/one.txt', /Bye/),
      /to hold \/Bye\//,
    ],
    [
      'assertExists, for a matcher that does not match',
      (disk) => disk.assertExists('a/one.txt', expect.stringContaining('Bye')),
      /but it holds 'Hello'/,
    ],
    [
      'assertExists, for text against bytes that are not UTF-8',
      (disk) => disk.assertExists('a/b/two.bin', '\ufffd'),
      /holds <Buffer ff>/,
    ],
    [
      'assertExists, for the content of a directory',
      (disk) => disk.assertExists('a', 'Hello'),
      /to have 'a'/,
    ],
    [
      'assertMissing, for a file',
      (disk) => disk.assertMissing(['x', 'a/one.txt']),
      /not to have 'a\/one.txt'/,
    ],
    ['assertMissing, for a directory', (disk) => disk.assertMissing('a/b'), /not to have 'a\/b'/],
    ['assertCount', (disk) => disk.assertCount('a', 2), /to have 2 files in 'a', not 1/],
    ['assertDirectoryEmpty', (disk) => disk.assertDirectoryEmpty(), /nothing in its root/],
  ])('fail at once, from the line of the test: %s', async ([, assert, message]) => {
    const fromEarlierFake = Storage.fakeFor(() => Storage.disk('docs'), 'docs')
    for (const disk of [await fakeWithFiles(), Storage.disk('docs'), fromEarlierFake]) {
      expect(() => assert(disk)).toThrow(AssertionError)
      expect(() => assert(disk)).toThrow(message)
      expect(() => assert(disk)).toThrow(
        expect.toSatisfy(({ stack }: Error) => /\n +at .*/.exec(stack!)![0].includes('fake.test.ts')),
      )
    }
  })

  test('refuse to check nothing', async () => {
    const disk = await fakeWithFiles()
    expect(() => disk.assertExists([])).toThrow(/would check nothing/)
    expect(() => disk.assertMissing(undefined as never)).toThrow(/must be a string/)
  })
})

describe('fakeFile', () => {
  test.for([
    [1, 1],
    [9, 17],
    [640, 480],
  ] as const)('images of %i by %i can be decoded', async ([width, height]) => {
    const { PNG } = await import('pngjs' as string)
    const [jpeg, png] = ['a.JPG', 'a.png'].map((name) => fakeFile.image(name, { width, height }))
    expect([jpeg!.type, png!.type, png!.name]).toEqual(['image/jpeg', 'image/png', 'a.png'])
    expect(decode(await jpeg!.arrayBuffer(), { tolerantDecoding: false })).toMatchObject({ width, height })
    expect(PNG.sync.read(Buffer.from(await png!.arrayBuffer()))).toMatchObject({ width, height })
  })

  test('a file can be given a size', () => {
    expect(fakeFile.create('a.pdf', { kilobytes: 1.5 })).toMatchObject({
      size: 1536,
      type: 'application/pdf',
    })
  })

  test('a file can be given a content and a type', async () => {
    const file = fakeFile.create('a', { content: 'é', type: 'text/csv' })
    expect([file instanceof File, file.type, await file.text()]).toEqual([true, 'text/csv', 'é'])
  })

  test.for<[string, () => File, RegExp]>([
    ['an image of another format', () => fakeFile.image('a.gif'), /\.png, \.jpg/],
    ['an image with no width', () => fakeFile.image('a.png', { width: 0 }), /pixels/],
    ['a negative size', () => fakeFile.create('a', { kilobytes: -1 }), /kilobytes/],
    ['a number as options', () => fakeFile.create('a', 100 as never), /either/],
  ])('refuses %s', ([, create, message]) => {
    expect(create).toThrow(message)
  })
})

test('a failed assertion names another disk that was used and is not faked', async () => {
  await bootTwo()
  const avatars = Storage.fake('avatars')
  await Storage.disk('main').put('me.png', 'image')
  expect(() => avatars.assertExists('me.png')).toThrow("Call Storage.fake('main')")
})
