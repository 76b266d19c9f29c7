import { randomUUID } from 'node:crypto'
import type { S3Connection } from './s3.ts'

/** Creates an empty bucket and returns its name. */
export async function createBucket(connection: S3Connection): Promise<string> {
  // Loaded here, so that suites without S3 do not pay for the SDK.
  const { CreateBucketCommand, S3Client } = await import('@aws-sdk/client-s3')
  // The SDK writes to the credentials it is given, and its `auto` defaults mode would ask a metadata service.
  const client = new S3Client({ ...structuredClone(connection), defaultsMode: 'standard' })
  const bucket = `test-${randomUUID()}`
  try {
    await client.send(new CreateBucketCommand({ Bucket: bucket }))
    return bucket
  } finally {
    client.destroy()
  }
}
