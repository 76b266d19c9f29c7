import { Mail } from '@facade/mail'
import { boot, mail } from './shop.mjs'

/** The runner must try it twice, and time the first try out. */
export function defineRetryTest({ test, beforeAll }) {
  const retried = Promise.withResolvers()
  let firstTry
  beforeAll(boot)

  test('a retry that gets the mail of its first try must fail with left running', async () => {
    Mail.fake()
    if (!firstTry) return (firstTry = retried.promise.then(() => mail('first try')))
    retried.resolve()
    await firstTry
    Mail.assertNothingSent()
  })
}
