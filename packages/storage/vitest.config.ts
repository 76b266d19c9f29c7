import { fileURLToPath } from 'node:url'
import { mergeConfig } from 'vitest/config'
import shared from '../../vitest.shared.ts'

export default mergeConfig(shared, {
  test: {
    globalSetup: [fileURLToPath(new URL('../../tools/test-servers/src/s3-setup.ts', import.meta.url))],
  },
})
