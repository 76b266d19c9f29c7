import { beforeAll, jest, test } from '@jest/globals'
import { defineRetryTest } from './retry.mjs'

jest.retryTimes(1)
defineRetryTest({ beforeAll, test: (title, body) => test(title, body, 2000) })
