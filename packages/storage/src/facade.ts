import { Facade } from '@facade/core'
import { brand, knownOptions, warnOfUnknownOptions } from '@facade/core/support'
import { fakeDiskOf, fakeStorage } from './fake/storage.ts'
import { encodePath, RESERVED_PREFIX } from './files/paths.ts'
import { storageKey, type StorageManager } from './manager.ts'

/**
 * The application's files.
 *
 * @example
 * await Storage.put('reports/today.csv', csv)
 * const url = await Storage.disk('s3').temporaryUrl('invoices/7.pdf', '10m')
 */
export class Storage extends Facade(storageKey, {
  fake: fakeStorage,
  asyncMethods: {
    put: true,
    append: true,
    putFile: true,
    putFileAs: true,
    get: true,
    text: true,
    json: true,
    readStream: true,
    exists: true,
    missing: true,
    directoryExists: true,
    checksum: true,
    size: true,
    mimeType: true,
    lastModified: true,
    metadata: true,
    copy: true,
    move: true,
    delete: true,
    deleteDirectory: true,
    files: true,
    allFiles: true,
    directories: true,
    getVisibility: true,
    setVisibility: true,
    temporaryUrl: true,
    temporaryUploadUrl: true,
    response: true,
    serve: true,
  },
}) {
  static {
    brand(this, '@facade/storage:Storage')
  }

  /**
   * Replaces one disk, by default the default one, with an empty temporary directory, and returns that disk.
   * Other configured disks stay as they are, real or faked. Those of `Storage.build()` are all faked, and start empty.
   *
   * @example
   * const avatars = Storage.fake('avatars')
   * await uploadAvatar(user, fakeFile.image('me.png'))
   * avatars.assertExists('1/me.png')
   */
  static override fake(name?: string): StorageManager & Disposable {
    return fakeDiskOf(super.fake(name))
  }

  /** Fakes a disk while `callback` runs. */
  static override fakeFor<Result>(callback: (disk: StorageManager) => Result, name?: string): Result {
    return super.fakeFor((replacement) => callback(fakeDiskOf(replacement)), name)
  }

  /** As {@link fake}, in a directory that is never emptied: `root`, or else `storage/.facade-fakes/<name>`. */
  static persistentFake(name?: string, options: { root?: string } = {}): StorageManager & Disposable {
    warnOfUnknownOptions(options, knownOptions<typeof options>('Storage.persistentFake()', { root: true }))
    const keptIn = (disk: string) => options.root ?? `storage/${RESERVED_PREFIX}fakes/${encodePath(disk)}`
    return fakeDiskOf(super.fake(name, keptIn))
  }
}
