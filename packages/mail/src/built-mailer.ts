import type { DriverFactory } from '@facade/core'
import { BuiltDriver, checkOptions, knownOptions, waitFor } from '@facade/core/support'
import type { MailConfig } from './config.ts'
import type { MailTransport } from './contract.ts'
import { Mailer } from './mailer.ts'
import type { MailBackend } from './sending/backend.ts'
import type { BuiltSource } from './sending/settings.ts'

/** What is not set here comes from `config.mail`. */
export interface BuiltMailerOptions extends Pick<MailConfig, 'from' | 'replyTo'> {}

const OPTIONS = knownOptions<BuiltMailerOptions>('Mail.build()', { from: true, replyTo: true })

/** In milliseconds. The shutdown waits as long by default. */
const CLOSE_TIMEOUT = 60_000

/** A mailer from `Mail.build()`. Close it when you are done with it, or else `app.shutdown()` does. */
export class BuiltMailer extends Mailer implements AsyncDisposable {
  readonly #source: BuiltSource

  /** @internal */
  constructor(
    backend: () => MailBackend,
    transport: DriverFactory<MailTransport>,
    options?: BuiltMailerOptions,
  ) {
    const source: BuiltSource = {
      transport: new BuiltDriver(transport, 'Mail.build()'),
      options: { ...checkOptions(options, OPTIONS) },
      underWay: new Set(),
    }
    super(backend, source)
    this.#source = source
  }

  /** Waits for its mail under way, for up to a minute, and closes its connections. Any later send throws. */
  async close(): Promise<void> {
    // What a spy returns for `build()` has this prototype, and nothing to close.
    if (!(#source in this)) return
    const { underWay, transport } = this.#source
    if (underWay.size > 0) await waitFor(Promise.allSettled(underWay), { timeout: CLOSE_TIMEOUT })
    await transport.close()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}
