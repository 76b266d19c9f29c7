import { token } from '@facade/core'
import { followFake, replacementOf } from '@facade/core/support'
import { Mailer } from './mailer.ts'
import type { Outbox } from './outbox.ts'

const hint = "Add MailServiceProvider, from '@facade/mail', to the providers of createApp()."

export const mailKey = token.for<MailManager>('mail', { hint })
export const outboxKey = token.for<Outbox>('mail.outbox', { hint })

const OUTBOX = Symbol.for('facade.mail.outbox')

/** The outbox of the caller's fake. A mailer taken earlier, or a running worker, must not get past it. */
export function fakeOutbox(): Outbox | undefined {
  return outboxOf(replacementOf(mailKey))
}

function outboxOf(manager: unknown): Outbox | undefined {
  return manager ? (Object.getOwnPropertyDescriptor(manager, OUTBOX)?.value as Outbox | undefined) : undefined
}

/** What the `Mail` facade stands for: the default mailer, and the way to the others. */
export class MailManager extends Mailer {
  readonly #outbox: () => Outbox

  /** @internal */
  constructor(outbox: Outbox) {
    // A mailer may be kept for longer than the fake that it came from, and must not go on swallowing mail.
    const current = (): Outbox => outboxOf(followFake(mailKey, this)) ?? outbox
    super(current)
    this.#outbox = current
    Object.defineProperty(this, OUTBOX, { value: outbox })
  }

  /**
   * A mailer of `config.mail.mailers`.
   *
   * @example
   * await Mail.mailer('newsletter').to(user).send(new Digest(articles))
   */
  mailer(name?: string): Mailer {
    return new Mailer(this.#outbox, name)
  }
}
