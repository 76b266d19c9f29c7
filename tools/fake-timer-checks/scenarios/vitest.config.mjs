export default {
  test: { include: ['scenarios/vitest.spec.mjs'], setupFiles: ['@facade/core/vitest'], testTimeout: 20_000 },
}
