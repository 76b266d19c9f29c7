import '@facade/core/vitest'
