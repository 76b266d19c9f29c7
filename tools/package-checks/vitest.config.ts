import { defineConfig } from 'vitest/config'

// Installing from git clones the repository and builds a package in it.
export default defineConfig({ test: { dir: 'src', testTimeout: 600_000, hookTimeout: 600_000 } })
