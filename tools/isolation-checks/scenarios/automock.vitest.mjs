import { Cache } from '@facade/cache'
import { Mail } from '@facade/mail'
import { expect, test, vi } from 'vitest'

vi.mock('@facade/cache')
vi.mock('@facade/mail')

test("an automock has the service's methods, and none of the fake's assertions", async () => {
  Cache.get.mockResolvedValue('Ada')
  await Mail.raw({ subject: await Cache.get('name') })
  expect(Mail.raw).toHaveBeenCalledWith({ subject: 'Ada' })
  expect(() => Mail.assertNothingSent()).toThrow()
})
