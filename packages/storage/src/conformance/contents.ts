import { readFile } from 'node:fs/promises'
import { hasCode } from '../errors.ts'
import { Storage } from '../facade.ts'
import { chunked, driverUnderTest, failsWith, same, type Cases } from './support.ts'

export const contentCases: Cases = {
  async 'appends after a separator, or creates the file'(dir) {
    const path = `${dir}/logs/a.txt`
    await Storage.append(path, 'one')
    await Storage.append(path, chunked(Buffer.from('twö'), 1))
    await Storage.append(path, Buffer.from('!'), { separator: '' })
    same([await Storage.text(path), await Storage.allFiles(dir)], ['one\ntwö!', [path]])
  },

  async 'keeps concurrent appends in order, and nothing of one that fails'(dir) {
    async function* failing() {
      yield 'half'
      throw new Error('The source broke.')
    }
    const append = (line: string) => Storage.append(`${dir}/a`, line)
    await Promise.all([
      append('1'),
      append('2'),
      failsWith('E_STORAGE_SOURCE_FAILED', Storage.append(`${dir}/a`, failing())),
      append('3'),
    ])
    same(await Storage.text(`${dir}/a`), '1\n2\n3')
  },

  async 'keeps the type and the visibility of a file that it appends to'(dir) {
    const path = `${dir}/a`
    const visibility = driverUnderTest().supportsFileVisibility === false ? undefined : 'public'
    await Storage.put(path, 'one', { visibility, contentType: 'text/csv' })
    const describe = () => Promise.all([Storage.getVisibility(path), Storage.mimeType(path)])
    const before = await describe()
    await Storage.append(path, 'two')
    same(await describe(), before)
  },

  async 'gives the checksum of a file'(dir) {
    await Storage.put(`${dir}/a`, 'abc')
    same(await Storage.checksum(`${dir}/a`), '900150983cd24fb0d6963f7d28e17f72')
    same(
      await Storage.checksum(`${dir}/a`, { algorithm: 'sha1' }),
      'a9993e364706816aba3e25717850c26c9cd0d89d',
    )
    await failsWith('E_FILE_NOT_FOUND', Storage.checksum(`${dir}/none`))
  },

  async 'gives the place of a file on this machine, or says that it has none'(dir) {
    await Storage.put(`${dir}/a`, 'abc')
    try {
      same(await readFile(Storage.path(`${dir}/a`), 'utf8'), 'abc')
    } catch (error) {
      if (!hasCode(error, 'E_STORAGE_UNSUPPORTED')) throw error
    }
  },
}
