import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { travelTo } from '@facade/core/testing'
import { describe, expect, test } from 'vitest'
import { s3Disk } from '../src/drivers/s3.ts'
import { localDisk, Storage } from '../src/index.ts'
import { boot, bootLocal, failure, listTree, temporaryDirectory } from './helpers.ts'

describe('append', () => {
  test('loses no line among drivers that share a root, as processes do', async () => {
    const root = temporaryDirectory()
    const names = ['a', 'b', 'c', 'd']
    await boot(Object.fromEntries(names.map((name) => [name, localDisk({ root })])))
    const files = Array.from({ length: 10 }, (_, index) => `logs/${index}`)
    await Promise.all(files.flatMap((file) => names.map((name) => Storage.disk(name).append(file, name))))
    for (const file of files) expect((await Storage.text(file)).split('\n').sort()).toEqual(names)
    expect(listTree(root)).toEqual(['logs', ...files])
  })

  test('follows no link out of the disk, and replaces no directory', async () => {
    const root = await bootLocal()
    const outside = join(temporaryDirectory(), 'outside')
    writeFileSync(outside, 'old')
    mkdirSync(root)
    symlinkSync(outside, join(root, 'link'))
    await Storage.put('docs/a', 'a')
    await expect(Storage.append('link', 'x')).rejects.toMatchObject(failure('E_STORAGE_PATH_INVALID'))
    await expect(Storage.append('docs', 'x')).rejects.toMatchObject(failure('E_STORAGE_PATH_CONFLICT'))
    expect([readFileSync(outside, 'utf8'), listTree(root)]).toEqual(['old', ['docs', 'docs/a', 'link']])
  })

  test("dates a fake's file by the test's clock", async () => {
    Storage.fake()
    await Storage.append('a', 'one')
    travelTo(new Date('2040-01-01'))
    await Storage.append('a', 'two')
    expect(await Storage.lastModified('a')).toEqual(new Date('2040-01-01'))
  })
})

test('options of the wrong form are refused', async () => {
  Storage.fake()
  await expect(Storage.append('a', 'x', ',' as never)).rejects.toMatchObject(failure('E_ARGUMENT_INVALID'))
  await expect(Storage.append('a', 'x', { separator: 1 as never })).rejects.toThrow('separator')
  await expect(Storage.checksum('a', 'sha256' as never)).rejects.toMatchObject(failure('E_ARGUMENT_INVALID'))
  await expect(Storage.checksum('a', { algorithm: 'nope' })).rejects.toThrow('not a hash')
  Storage.assertMissing('a')
})

describe('path', () => {
  test("is below a local disk's root", async () => {
    const root = await bootLocal()
    expect([Storage.path(), Storage.path('/a//b.txt')]).toEqual([root, join(root, 'a/b.txt')])
    expect(() => Storage.path('../a')).toThrow("'..'")
  })

  test('is refused on S3, and leads to the files of its fake', async () => {
    await boot({ s3: s3Disk({ bucket: 'files', region: 'us-east-1', endpoint: 'http://127.0.0.1:1' }) })
    expect(() => Storage.path('a')).toThrow('no paths on this machine')
    Storage.fake()
    writeFileSync(Storage.path('a'), 'x')
    Storage.assertExists('a', 'x')
  })
})
