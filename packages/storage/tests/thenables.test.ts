import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { localDisk } from '@facade/storage'
import { storageConformance } from '@facade/storage/conformance'
import { deferring, lazy } from 'test-servers'
import { afterAll, describe, test } from 'vitest'

const METHODS =
  'write open read stat copy move delete deleteDirectory getVisibility setVisibility sign authorize'

describe('a disk that answers with lazy thenables', () => {
  const root = mkdtempSync(join(tmpdir(), 'facade-thenables-'))
  afterAll(() => rmSync(root, { recursive: true }))
  const cases = storageConformance(
    (context) => deferring(localDisk({ root })(context), METHODS.split(' '), lazy),
    { temporaryUrls: false },
  )
  for (const { name, run } of cases) if (!name.includes('1,000')) test(name, run)
})
