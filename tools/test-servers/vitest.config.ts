import { defineConfig } from 'vitest/config'
import shared from '../../vitest.shared.ts'

const { resolve, ssr, oxc, test } = shared

export default defineConfig({
  resolve,
  ssr,
  oxc,
  test: { ...test, setupFiles: [], globalSetup: ['test-servers/s3-setup'] },
})
