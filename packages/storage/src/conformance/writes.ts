import { ok, rejects } from 'node:assert'
import { Readable } from 'node:stream'
import { Storage } from '../facade.ts'
import type { UploadProgress } from '../files/put.ts'
import {
  chunked,
  failsWith,
  MULTIPART_BYTES,
  pseudoRandomBytes,
  same,
  sameBytes,
  type Cases,
} from './support.ts'

async function expectOldFile(dir: string): Promise<void> {
  same([await Storage.allFiles(dir), await Storage.text(`${dir}/file`)], [[`${dir}/file`], 'old'])
}

export const writeCases: Cases = {
  async 'takes every kind of content'(dir) {
    const contents = [
      'héllo',
      Buffer.from('..héllo..').subarray(2, 8),
      new TextEncoder().encode('héllo').buffer,
      new Blob(['hé', 'llo']),
      new Blob(['héllo']).stream(),
      Readable.from(['hé', '', Buffer.from('llo')]),
      chunked(Buffer.from('héllo'), 2),
    ]
    for (const [index, content] of contents.entries()) {
      await Storage.put(`${dir}/${index}`, content)
      same(await Storage.text(`${dir}/${index}`), 'héllo')
    }
    await Storage.put(`${dir}/empty`, Readable.from([]))
    same(await Storage.size(`${dir}/empty`), 0)
  },

  async 'stores large bytes, and a large stream of unknown length, with progress'(dir) {
    const bytes = pseudoRandomBytes(MULTIPART_BYTES)
    for (const content of [bytes, chunked(bytes)]) {
      const steps: UploadProgress[] = []
      await Storage.put(`${dir}/large.zip`, content, { onProgress: (step) => steps.push(step) })
      sameBytes(await Storage.get(`${dir}/large.zip`), bytes)
      same(await Storage.mimeType(`${dir}/large.zip`), 'application/zip')
      ok(steps.every(({ loaded }, index) => loaded > (steps[index - 1]?.loaded ?? 0)))
      same(steps.at(-1), { loaded: MULTIPART_BYTES, total: content === bytes ? MULTIPART_BYTES : undefined })
      await Storage.delete(`${dir}/large.zip`)
    }
  },

  async 'shows the old file until a stream has ended, and keeps it if the stream fails'(dir) {
    await Storage.put(`${dir}/file`, 'old')
    for (const length of [10, MULTIPART_BYTES]) {
      const cause = new Error('The source broke.')
      async function* failing() {
        yield* chunked(pseudoRandomBytes(length))
        await expectOldFile(dir)
        throw cause
      }
      await rejects(Storage.put(`${dir}/file`, failing()), { code: 'E_STORAGE_SOURCE_FAILED', cause })
      await expectOldFile(dir)
    }
  },

  async 'refuses a stream that is not of its announced size'(dir) {
    await Storage.put(`${dir}/file`, 'old')
    for (const size of [4, 6])
      await failsWith(
        'E_STORAGE_SOURCE_FAILED',
        Storage.put(`${dir}/file`, chunked(pseudoRandomBytes(5)), { size }),
      )
    await expectOldFile(dir)
  },

  async 'stops at its signal, also while the source has stalled'(dir) {
    await Storage.put(`${dir}/file`, 'old')
    await failsWith('E_STORAGE_ABORTED', Storage.put(`${dir}/file`, 'new', { signal: AbortSignal.abort() }))
    const controller = new AbortController()
    async function* stalling() {
      yield* chunked(pseudoRandomBytes(MULTIPART_BYTES))
      controller.abort()
      await new Promise(() => {})
    }
    await failsWith(
      'E_STORAGE_ABORTED',
      Storage.put(`${dir}/file`, stalling(), { signal: controller.signal }),
    )
    await expectOldFile(dir)
  },

  async 'never shows a mixture of concurrent writes'(dir) {
    const versions = ['a', 'b', 'c', 'd'].map((letter, index) => letter.repeat(50_000 * (index + 1)))
    await Storage.put(`${dir}/file`, versions[0]!)
    await Promise.all(
      versions.map(async (version) => {
        for (let round = 0; round < 4; round++) {
          await Storage.put(`${dir}/file`, chunked(Buffer.from(version), 10_000))
          ok(versions.includes(await Storage.text(`${dir}/file`)), 'A reader saw a part of a file.')
        }
      }),
    )
  },
}
