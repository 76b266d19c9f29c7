import type { Readable } from 'node:stream'
import type { HeadObjectOutput } from '@aws-sdk/client-s3'
import { realTimers } from '@facade/core/support'
import type { ByteRange, OpenFile } from '../../contract.ts'
import { FileNotFoundError } from '../../errors.ts'
import { emptyStream, sliceStream } from '../../files/streams.ts'
import type { Target } from '../object-store/keys.ts'
import { infoOf } from './attributes.ts'
import type { Connection } from './connection.ts'
import { failedWith } from './errors.ts'

/** For how many milliseconds the bucket is assumed to exist after a response has shown that it does. */
const BUCKET_CHECK_TTL = 10_000

export class Reader {
  readonly #connection: Connection
  #bucketSeenAt = -Infinity

  constructor(connection: Connection) {
    this.#connection = connection
  }

  async head(target: Target): Promise<HeadObjectOutput | undefined> {
    const { path, key } = target
    try {
      return await this.#connection.request({ action: 'look up', path }, (s3, http) =>
        s3.headObject({ Bucket: this.#connection.bucket, Key: key }, http),
      )
    } catch (error) {
      // Such as an expired token or a wrong region.
      if (failedWith(error, 400)) await this.#throwIfBucketUnusable(target)
      if (!failedWith(error, 404)) throw error
      if (realTimers.now() - this.#bucketSeenAt > BUCKET_CHECK_TTL) await this.#throwIfBucketUnusable(target)
      return undefined
    }
  }

  async open(target: Target, range?: ByteRange): Promise<OpenFile> {
    const Range = range && `bytes=${range.start ?? 0}-${range.end ?? ''}`
    try {
      const object = await this.#get(target, Range)
      const total = object.ContentRange?.split('/')[1]
      const info = infoOf(object, total === undefined ? undefined : Number(total))
      const body = this.#connection.download(object.Body as Readable, target.path)
      // A service may ignore the range, as Google does for a file that it decompresses.
      return {
        info,
        body: range && total === undefined ? sliceStream(body, range.start ?? 0, range.end) : body,
      }
    } catch (error) {
      // The range starts after the end of the file.
      if (!failedWith(error, 416)) throw error
      const head = await this.head(target)
      if (!head) throw new FileNotFoundError(target.path)
      return { info: infoOf(head), body: emptyStream() }
    }
  }

  /** The answer to a HEAD is empty, and its 404 can mean a missing key, bucket or endpoint. A GET tells which. */
  async #throwIfBucketUnusable(target: Target): Promise<void> {
    try {
      const { Body } = await this.#get(target, 'bytes=0-0')
      ;(Body as Readable).on('error', () => {}).destroy()
    } catch (error) {
      if (!(error instanceof FileNotFoundError) && !failedWith(error, 416)) throw error
    }
    this.#bucketSeenAt = realTimers.now()
  }

  #get({ path, key }: Target, Range: string | undefined) {
    return this.#connection.request({ action: 'read', path }, (s3, http) =>
      s3.getObject({ Bucket: this.#connection.bucket, Key: key, Range }, http),
    )
  }
}
