export default {
  test: {
    include: ['scenarios/*.vitest.mjs'],
    setupFiles: ['@facade/core/vitest'],
    testTimeout: 20_000,
    hookTimeout: 20_000,
  },
}
