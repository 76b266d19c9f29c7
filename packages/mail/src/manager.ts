import { token, type DriverFactory } from '@facade/core'
import { followFake, followMocks, replacementOf } from '@facade/core/support'
import { BuiltMailer, type BuiltMailerOptions } from './built-mailer.ts'
import type { MailTransport } from './contract.ts'
import { Mailer } from './mailer.ts'
import type { MailBackend } from './sending/backend.ts'

const hint = "Add MailServiceProvider, from '@facade/mail', to the providers of createApp()."

export const mailKey = token.for<MailManager>('mail', { hint })
export const backendKey = token.for<MailBackend>('mail.backend', { hint })

/** A registered symbol, so that a manager from another copy of this package is recognised. */
const BACKEND = Symbol.for('facade.mail.backend')

/** The backend of the caller's fake. A mailer taken earlier, or a running worker, must not bypass it. */
export function fakeBackend(): MailBackend | undefined {
  return backendOf(replacementOf(mailKey))
}

function backendOf(manager: unknown): MailBackend | undefined {
  if (!manager) return undefined
  return Object.getOwnPropertyDescriptor(manager, BACKEND)?.value as MailBackend | undefined
}

/** What the `Mail` facade stands for: the default mailer, and the way to the others. */
export class MailManager extends Mailer {
  static {
    followMocks(mailKey, [
      { Class: this, derives: { mailer: Mailer, build: BuiltMailer } },
      {
        Class: Mailer,
        derives: { to: Mailer, cc: Mailer, bcc: Mailer, locale: Mailer },
        clone: Mailer.clone,
      },
    ])
  }

  readonly #backend: () => MailBackend

  /** @internal */
  constructor(backend: MailBackend) {
    // A mailer may be kept for longer than the fake that it came from, and must then send its mail for real.
    const current = (): MailBackend => backendOf(followFake(mailKey, this)) ?? backend
    super(current)
    this.#backend = current
    Object.defineProperty(this, BACKEND, { value: backend })
  }

  /**
   * A mailer of `config.mail.mailers`.
   *
   * @example
   * await Mail.mailer('newsletter').to(user).send(new Digest(articles))
   */
  mailer(name?: string): Mailer {
    return new Mailer(this.#backend, name)
  }

  /**
   * A mailer that is not in the config, such as a tenant's. It connects on first use, and `Mail.fake()` fakes it.
   *
   * @example
   * await using mailer = Mail.build(smtpTransport(tenant.smtp), { from: tenant.sender })
   * await mailer.to(user).send(new OrderShipped(order))
   */
  build(transport: DriverFactory<MailTransport>, options?: BuiltMailerOptions): BuiltMailer {
    return new BuiltMailer(this.#backend, transport, options)
  }
}
