import { invalidArgument, knownOptions, show, warnOfUnknownOptions } from '@facade/core/support'
import mime from 'mime'
import { blankJpeg, blankPng } from './fake/images.ts'
import { extensionOf, UNKNOWN_TYPE } from './files/content-types.ts'

export interface FakeImageOptions {
  /** In pixels. By default 10. */
  width?: number | undefined
  height?: number | undefined
}

export type FakeFileOptions = {
  /** By default that of the extension. */
  type?: string | undefined
} & (
  | { /** Of 1,024 bytes each. */ kilobytes?: number | undefined; content?: undefined }
  | { content: string | Uint8Array; kilobytes?: undefined }
)

const IMAGE_OPTIONS = knownOptions<FakeImageOptions>('fakeFile.image()', { width: true, height: true })
const FILE_OPTIONS = knownOptions<FakeFileOptions>('fakeFile.create()', {
  type: true,
  kilobytes: true,
  content: true,
})

const MAX_IMAGE_SIDE = 65_500
const MAX_KILOBYTES = 2 * 1024 ** 2

/**
 * Makes web `File`s for tests of uploads.
 *
 * @example
 * form.set('avatar', fakeFile.image('me.jpg', { width: 200, height: 200 }))
 * form.set('report', fakeFile.create('report.pdf', { kilobytes: 500 }))
 */
export const fakeFile = {
  /** A valid JPEG or PNG, as the extension says. */
  image(this: void, name: string, options: FakeImageOptions = {}): File {
    warnOfUnknownOptions(options, IMAGE_OPTIONS)
    const { width = 10, height = 10 } = options
    const type = typeOf(name)
    if (type !== 'image/png' && type !== 'image/jpeg')
      throw invalidArgument(
        `A fake image ends in .png, .jpg or .jpeg. For ${show(name)}, use fakeFile.create().`,
      )
    if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= MAX_IMAGE_SIDE)) {
      throw invalidArgument(
        `Each side of an image is from 1 to ${MAX_IMAGE_SIDE} pixels, unlike ${show(width)} by ${show(height)}.`,
      )
    }
    return fakeFile.create(name, { content: (type === 'image/png' ? blankPng : blankJpeg)(width, height) })
  },

  /** A file with this content, or with so many kilobytes of zeros. By default it is empty. */
  create(this: void, name: string, options: FakeFileOptions = {}): File {
    if (typeof options !== 'object' || (options.content !== undefined && options.kilobytes !== undefined))
      throw invalidArgument('fakeFile.create() takes a name, and either { kilobytes } or { content }.')
    warnOfUnknownOptions(options, FILE_OPTIONS)
    const { content, kilobytes = 0, type = typeOf(name) } = options
    if (!(typeof kilobytes === 'number' && kilobytes >= 0 && kilobytes <= MAX_KILOBYTES))
      throw invalidArgument(`kilobytes must be from 0 to ${MAX_KILOBYTES}, not ${show(kilobytes)}.`)
    const bytes = content === undefined ? Buffer.alloc(Math.round(kilobytes * 1024)) : Buffer.from(content)
    return new File([bytes], name, { type, lastModified: Date.now() })
  },
}

function typeOf(name: string): string {
  if (typeof name !== 'string') throw invalidArgument(`A fake file needs a name, not ${show(name)}.`)
  return mime.getType(extensionOf(name)) ?? UNKNOWN_TYPE
}
