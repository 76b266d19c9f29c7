import { Mail } from '@facade/mail'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { defineAll } from './all.mjs'

defineAll({ describe, test, beforeAll, afterAll, expect, spyOn: vi.spyOn })

test.concurrent("a test's own expect counts our assertions", ({ expect }) => {
  expect.hasAssertions()
  Mail.fake().assertNothingSent()
})
