import { optionalService } from '@facade/core/support'
import type { SendResult } from '../contract.ts'
import { backendKey } from '../manager.ts'
import type { QueuedWith } from '../queue/options.ts'
import type { MailBackend, OutgoingMail } from '../sending/backend.ts'
import { FALLBACK_MAILER, settingsOf, type MailerSettings } from '../sending/settings.ts'
import { recordMail, type RecordedMail } from './recorded-mail.ts'

/** What was done with a mail. */
export type Verb = 'sent' | 'queued'

/** Records mail, and builds no transport. */
export class FakeBackend implements MailBackend {
  readonly records: Readonly<Record<Verb, RecordedMail[]>> = { sent: [], queued: [] }

  /** With an application, an unknown mailer or a missing sender is refused here too. */
  settings(mailer: string | undefined): MailerSettings {
    return optionalService(backendKey)?.settings(mailer) ?? settingsOf({}, mailer ?? FALLBACK_MAILER)
  }

  async send(mail: OutgoingMail): Promise<SendResult> {
    this.records.sent.push(recordMail(mail))
    const { messageId, recipients } = mail.message
    return { messageId, accepted: [...recipients], rejected: [], refusals: [] }
  }

  async queue(mail: OutgoingMail, options: QueuedWith): Promise<void> {
    this.records.queued.push(recordMail(mail, options))
  }

  /** Nothing is delivered, so shutdown has nothing to wait for. */
  track<Result>(work: Promise<Result>): Promise<Result> {
    return work
  }
}
