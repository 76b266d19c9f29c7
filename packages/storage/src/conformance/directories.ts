import { Storage } from '../facade.ts'
import { forEachLimited } from '../files/concurrency.ts'
import type { DiskEntry } from '../files/listing.ts'
import { same, type Cases } from './support.ts'

/** Stores each name as its own content, and gives the paths. */
async function createFiles(dir: string, names: string[]): Promise<string[]> {
  await forEachLimited(names, 16, (name) => Storage.put(`${dir}/${name}`, name))
  return names.map((name) => `${dir}/${name}`)
}

export const directoryCases: Cases = {
  async 'lists files and directories'(dir) {
    const [a, ab, abc, , z] = await createFiles(dir, ['a.txt', 'a/b.txt', 'a/b/c.txt', 'ab/d.txt', 'z'])
    same(await Storage.files(dir), [a, z])
    same(await Storage.files(`/${dir}/a/`), [ab])
    same(await Storage.allFiles(`${dir}/a`), [ab, abc])
    same(await Storage.directories(dir), [`${dir}/a`, `${dir}/ab`])
    same([await Storage.allFiles(`${dir}/none`), await Storage.files(a)], [[], []])

    const entries: DiskEntry[] = []
    for await (const entry of Storage.list(`${dir}/a`)) entries.push(entry)
    same(entries.map((entry) => [entry.path, entry.type === 'file' && entry.size]).sort(byPath), [
      [`${dir}/a/b`, false],
      [ab, 7],
    ])
  },

  async 'has a directory only while it holds a file'(dir) {
    await Storage.delete(await createFiles(dir, ['a/b/c']))
    same(await Storage.directories(dir), [])
    same(await createFiles(dir, ['a']), await Storage.files(dir))
  },

  async 'tells whether a directory exists'(dir) {
    const [, , emptied] = await createFiles(dir, ['ab/c/d', 'file', 'emptied/e/f'])
    await Storage.delete(emptied!)
    const names = ['ab', 'ab/c/', 'a', 'file', 'ab/c/d', 'emptied', 'none']
    const answers = await Promise.all(names.map((name) => Storage.directoryExists(`${dir}/${name}`)))
    same(answers, [true, true, false, false, false, false, false])
  },

  async 'deletes a directory, and nothing that merely starts like it'(dir) {
    const [file, neighbour] = await createFiles(dir, ['a.txt', 'ab/c', 'a/b', 'a/c/d'])
    for (const name of ['a', 'a.txt', 'none']) await Storage.deleteDirectory(`${dir}/${name}`)
    same(await Storage.allFiles(dir), [file, neighbour])
  },

  async 'lists and deletes more than 1,000 files'(dir) {
    const names = Array.from({ length: 1005 }, (_, index) => `many/${index} +%.txt`)
    const paths = (await createFiles(dir, names)).sort()
    same(await Storage.files(`${dir}/many`), paths)
    same(await Storage.allFiles(dir), paths)

    const absent = names.map((name) => `${dir}/absent/${name}`)
    await Storage.delete([paths[0]!, ...absent, paths[1]!])
    same(await Storage.allFiles(dir), paths.slice(2))
    await Storage.deleteDirectory(`${dir}/many`)
    same(await Storage.allFiles(dir), [])
  },
}

function byPath([first]: unknown[], [second]: unknown[]): number {
  return String(first) < String(second) ? -1 : 1
}
