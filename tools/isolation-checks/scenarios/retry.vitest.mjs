import { beforeAll, test } from 'vitest'
import { defineRetryTest } from './retry.mjs'

defineRetryTest({ beforeAll, test: (title, body) => test(title, { retry: 1, timeout: 2000 }, body) })
