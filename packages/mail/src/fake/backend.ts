import {
  noteUnderWay,
  optionalService,
  Recording,
  sendAfterCommit,
  type CallUnderWay,
} from '@facade/core/support'
import type { Mailable } from '../compose/mailable.ts'
import { prepareAssertions } from '../compose/rendered-mail.ts'
import type { SendResult } from '../contract.ts'
import { backendKey } from '../manager.ts'
import type { QueuedWith } from '../queue/options.ts'
import type { MailBackend, OutgoingMail, Verb } from '../sending/backend.ts'
import { FALLBACK_MAILER, settingsOf, type MailerSettings, type MailerSource } from '../sending/settings.ts'
import { recordMail, type MailRecord } from './recorded-mail.ts'

export interface MailUnderWay extends CallUnderWay {
  readonly verb: Verb
  /** Absent if it is not known yet. */
  readonly mailable: Mailable | undefined
}

/** Records mail, and builds no transport. */
export class FakeBackend implements MailBackend {
  readonly records: Readonly<Record<Verb, MailRecord[]>> = { sent: [], queued: [] }

  /** With an application, an unknown mailer or a missing sender is refused here too. */
  settings(mailer: MailerSource): MailerSettings {
    return optionalService(backendKey)?.settings(mailer) ?? settingsOf({}, mailer ?? FALLBACK_MAILER)
  }

  async send(mail: OutgoingMail): Promise<SendResult> {
    await prepareAssertions(mail.message)
    this.records.sent.push(recordMail(mail))
    const { messageId, recipients } = mail.message
    return { messageId, accepted: [...recipients], rejected: [], refusals: [] }
  }

  async queue(mail: OutgoingMail, options: QueuedWith): Promise<void> {
    await prepareAssertions(mail.message)
    const record = recordMail(mail, options)
    sendAfterCommit(() => this.records.queued.push(record))
  }

  record(mailable: Mailable): Recording<Mailable> {
    return new Recording(mailable)
  }

  /** Nothing is delivered, so shutdown has nothing to wait for. */
  track<Result>(work: Promise<Result>, verb: Verb = 'sent', mailable?: Mailable): Promise<Result> {
    noteUnderWay(this, work, { name: verb === 'sent' ? 'Mail.send()' : 'Mail.queue()', verb, mailable })
    return work
  }
}
