export default { test: { include: ['**/runners/vitest.spec.mjs'], setupFiles: ['@facade/core/vitest'] } }
