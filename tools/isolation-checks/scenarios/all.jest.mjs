import { preventStrayCalls } from '@facade/core/testing'
import { Mail } from '@facade/mail'
import { afterAll, beforeAll, beforeEach, describe, expect, jest, test } from '@jest/globals'
import { defineAll } from './all.mjs'
import { boot, mail } from './shop.mjs'

defineAll({ describe, test, beforeAll, afterAll, expect, spyOn: jest.spyOn })

describe('a fake from beforeEach', () => {
  beforeAll(boot)
  beforeEach(() => void Mail.fake())

  test.concurrent('must fail with Jest runs no beforeEach hook', () =>
    Mail.raw({ to: 'ops@example.com', subject: 'no hook', text: 'Hello' }))
  test.concurrent('sends real: when asked to', () => (preventStrayCalls(false), mail('real: when asked to')))
})
