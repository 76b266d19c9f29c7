import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { expect, inject, test } from 'vitest'
import { createBucket, hasS3 } from '../src/index.ts'

test.skipIf(!hasS3)('the gateway stores objects and keeps them private', async () => {
  const connection = inject('s3')
  const object = { Bucket: await createBucket(connection), Key: 'a.txt' }
  const client = new S3Client({ ...connection, requestChecksumCalculation: 'WHEN_REQUIRED' })
  await client.send(new PutObjectCommand({ ...object, Body: 'hello' }))
  const { Body } = await client.send(new GetObjectCommand(object))
  expect(await Body?.transformToString()).toBe('hello')
  expect((await fetch(`${connection.endpoint}/${object.Bucket}/${object.Key}`)).status).toBe(403)
  client.destroy()
})
