import type { TestProject } from 'vitest/node'
import { type S3Connection, startS3 } from './s3.ts'
import { hasS3 } from './tools.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** The gateway of this run. Provided only when `hasS3`. */
    s3: S3Connection
  }
}

/** A Vitest `globalSetup` that starts one S3 gateway for the whole run. Tests reach it by `inject('s3')`. */
export default async function setup(project: TestProject): Promise<(() => Promise<void>) | undefined> {
  if (!hasS3) return undefined
  const server = await startS3()
  project.provide('s3', server.connection)
  return server.stop
}
