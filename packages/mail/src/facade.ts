import { Facade } from '@facade/core'
import { brand } from '@facade/core/support'
import { FakeMail } from './fake/mail.ts'
import { mailKey } from './manager.ts'

/**
 * The application's mail.
 *
 * @example
 * await Mail.to(user).send(new OrderShipped(order))
 */
export class Mail extends Facade(mailKey, {
  fake: () => new FakeMail(),
  asyncMethods: { send: true, sendNow: true, raw: true, queue: true, later: true, render: true },
}) {
  static {
    brand(this, '@facade/mail:Mail')
  }
}
