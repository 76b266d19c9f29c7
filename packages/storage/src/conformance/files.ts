import { ok } from 'node:assert'
import { text } from 'node:stream/consumers'
import type { ByteRange } from '../contract.ts'
import { Storage } from '../facade.ts'
import {
  driverUnderTest,
  failsWith,
  ORDINARY_NAMES,
  pseudoRandomBytes,
  same,
  sameBytes,
  type Cases,
} from './support.ts'

export const fileCases: Cases = {
  async 'stores, replaces and describes a file'(dir) {
    const path = `${dir}/deep/er/a.png`
    await Storage.put(path, 'something longer than what follows'.repeat(20))
    await Storage.put(path, pseudoRandomBytes(300))
    sameBytes(await Storage.get(path), pseudoRandomBytes(300))
    same([await Storage.exists(path), await Storage.missing(path)], [true, false])
    same([await Storage.size(path), await Storage.mimeType(path)], [300, 'image/png'])
    ok(Math.abs((await Storage.lastModified(path)).getTime() - Date.now()) < 15 * 60_000)
  },

  async 'keeps an empty file'(dir) {
    await Storage.put(`${dir}/empty`, '')
    same([await Storage.text(`${dir}/empty`), await Storage.size(`${dir}/empty`)], ['', 0])
    same(await text(await Storage.readStream(`${dir}/empty`, { start: 0 })), '')
  },

  async 'finds no file where there is nothing, a directory, or a file further up'(dir) {
    await Storage.put(`${dir}/folder/file`, 'x')
    for (const path of [`${dir}/nothing`, `${dir}/no/thing`, `${dir}/folder`, `${dir}/folder/file/below`]) {
      same(await Storage.exists(path), false)
      for (const method of [
        'get',
        'readStream',
        'size',
        'mimeType',
        'lastModified',
        'getVisibility',
      ] as const)
        await failsWith('E_FILE_NOT_FOUND', Storage[method](path))
      const { supportsFileVisibility = true, visibility = 'private' } = driverUnderTest()
      await failsWith(
        'E_FILE_NOT_FOUND',
        Storage.setVisibility(path, supportsFileVisibility ? 'private' : visibility),
      )
      await failsWith('E_FILE_NOT_FOUND', Storage.copy(path, `${dir}/copy`))
      await failsWith('E_FILE_NOT_FOUND', Storage.move(path, `${dir}/copy`))
      await failsWith('E_FILE_NOT_FOUND', Storage.move(path, path))
      await Storage.delete(path)
    }
    same(await Storage.allFiles(dir), [`${dir}/folder/file`])
  },

  async 'reads a range, cut off at the end of the file'(dir) {
    await Storage.put(`${dir}/digits`, '0123456789')
    const read = async (range: ByteRange) => text(await Storage.readStream(`${dir}/digits`, range))
    same(await read({ start: 2, end: 4 }), '234')
    same(await read({ end: 0 }), '0')
    same(await read({ start: 7 }), '789')
    same(await read({ start: 8, end: 99 }), '89')
    same(await read({ start: 10 }), '')
  },

  async 'leaves ordinary names unchanged in every method'(dir) {
    for (const name of ORDINARY_NAMES) {
      const [folder, copy, moved] = [`${dir}/a/${name}`, `${dir}/b/${name}`, `${dir}/c/${name}`]
      await Storage.put(`${folder}/${name}`, name)
      await Storage.copy(`${folder}/${name}`, copy)
      await Storage.move(copy, moved)
      same([await Storage.text(moved), await Storage.exists(copy)], [name, false])
      same(await Storage.files(folder), [`${folder}/${name}`])
    }
    const within = (folder: string) => ORDINARY_NAMES.map((name) => `${dir}/${folder}/${name}`).sort()
    same(await Storage.directories(`${dir}/a`), within('a'))
    same(await Storage.files(`${dir}/c`), within('c'))
    await Storage.delete(within('c'))
    for (const folder of within('a')) await Storage.deleteDirectory(folder)
    same(await Storage.allFiles(dir), [])
  },

  async 'copies and moves over a file, and onto itself'(dir) {
    const [a, b, c] = [`${dir}/a.tmp`, `${dir}/b.txt`, `${dir}/new/c.csv`]
    await Storage.put(a, 'new')
    await Storage.put(b, 'old and longer')
    await Storage.copy(a, b)
    await Storage.copy(a, a)
    await Storage.move(a, `/${a}`)
    await Storage.move(a, c)
    same(await Storage.allFiles(dir), [b, c])
    same(
      [await Storage.text(b), await Storage.text(c), await Storage.mimeType(c)],
      ['new', 'new', 'text/csv'],
    )
  },

  async 'sets visibility, and never makes a copy more visible than its original'(dir) {
    if (driverUnderTest().supportsFileVisibility === false) return hasOneVisibility(dir)
    const [a, b, c] = [`${dir}/a`, `${dir}/b`, `${dir}/c`]
    await Storage.put(a, 'x', { visibility: 'public' })
    same(await Storage.getVisibility(a), 'public')
    await Storage.put(a, 'x', { visibility: 'private' })
    await Storage.copy(a, b)
    await Storage.move(b, c)
    same([await Storage.getVisibility(a), await Storage.getVisibility(c)], ['private', 'private'])
    await Storage.setVisibility(a, 'public')
    await Storage.move(c, b, { visibility: 'public' })
    same([await Storage.getVisibility(a), await Storage.getVisibility(b)], ['public', 'public'])
    await Storage.setVisibility(a, 'private')
    same(await Storage.getVisibility(a), 'private')
  },
}

async function hasOneVisibility(dir: string): Promise<void> {
  const [a, b] = [`${dir}/a`, `${dir}/b`]
  const { visibility = 'private' } = driverUnderTest()
  const other = visibility === 'public' ? 'private' : 'public'
  await Storage.put(a, 'x', { visibility })
  await Storage.setVisibility(a, visibility)
  await failsWith('E_STORAGE_UNSUPPORTED', Storage.put(b, 'x', { visibility: other }))
  await failsWith('E_STORAGE_UNSUPPORTED', Storage.move(a, b, { visibility: other }))
  await failsWith('E_STORAGE_UNSUPPORTED', Storage.setVisibility(a, other))
  same([await Storage.allFiles(dir), await Storage.getVisibility(a)], [[a], visibility])
}
