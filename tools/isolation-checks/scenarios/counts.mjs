// The titles follow the rules of table.mjs.

import { Cache } from '@facade/cache'
import { Mail } from '@facade/mail'
import { Storage } from '@facade/storage'

export function defineCountTests({ describe, test, expect }) {
  const assertions = {
    "a facade's assertion": () => (Mail.fake(), Mail.assertNothingSent()),
    "a fake's assertion": () => Mail.fake().assertNothingSent(),
    "a disk's assertion": () => (Storage.fake('avatars'), Storage.disk('avatars').assertMissing('a')),
    "a spy's assertion": async () => (
      Cache.spy(),
      await Cache.get('a'),
      Cache.shouldHaveReceived('get').once().with('a')
    ),
    "a mock's count": () => (Cache.shouldReceive('get').once().with('a'), Cache.get('a')),
  }

  describe("expect's count", () => {
    for (const [name, assert] of Object.entries(assertions)) {
      test(`has ${name}`, async () => {
        expect.hasAssertions()
        await assert()
      })
      test(`has ${name} once`, async () => {
        expect.assertions(1)
        await assert()
      })
    }
    test('may still be that of the expect calls alone', () => {
      expect.assertions(1)
      expect(Mail.fake().assertNothingSent()).toBeUndefined()
    })
    test('with only a stub must fail with assertion', () => {
      expect.hasAssertions()
      Cache.shouldReceive('get').andReturn(1)
    })
  })
}
