import { defineConfig } from 'vitest/config'
import shared from '../../vitest.shared.ts'

export default defineConfig(({ mode }) => ({
  ...shared,
  test: {
    ...shared.test,
    include: ['src/*.test.ts'],
    env: { ...shared.test!.env, FACADE_FAULTS: mode === 'full' ? 'full' : 'quick' },
    fileParallelism: false,
    testTimeout: 900_000,
  },
}))
