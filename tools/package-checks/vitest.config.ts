import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    dir: 'src',
    globalSetup: 'src/write-docs.ts',
    // Installing from git clones the repository and builds a package in it.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
