const { expect, test } = require('@jest/globals')

jest.mock('@facade/cache').mock('@facade/mail')
const { Cache } = require('@facade/cache')
const { Mail } = require('@facade/mail')

test("an automock has the service's methods, and none of the fake's assertions", async () => {
  Cache.get.mockResolvedValue('Ada')
  await Mail.raw({ subject: await Cache.get('name') })
  expect(Mail.raw).toHaveBeenCalledWith({ subject: 'Ada' })
  expect(() => Mail.assertNothingSent()).toThrow()
})
