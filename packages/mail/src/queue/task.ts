import type { Duration } from '@facade/core'
import { log, pushTask, resolveService, waitsOf, type Task, type TaskContext } from '@facade/core/support'
import type { MailQueueOptions } from '../config.ts'
import type { RenderedMessage, SendResult } from '../contract.ts'
import { MailDeliveryError } from '../errors.ts'
import { backendKey, fakeBackend } from '../manager.ts'
import type { MailBackend } from '../sending/backend.ts'
import { describeRefusals } from '../sending/deliver.ts'
import { FORMAT_VERSION, fromStored, toStored, toStoredOptions, type StoredMessage } from './stored.ts'

interface QueuedMail<Message> {
  readonly mailer: string
  readonly message: Message
  /** Kept for the job that retries deferred recipients. */
  readonly options: MailQueueOptions
}

type MailJob = QueuedMail<StoredMessage> & { readonly version: number }

/** In seconds. Long enough for a daily quota, and no wrong header can park a mail for longer. */
const MAX_RETRY_AFTER = 24 * 60 * 60

export const mailTask: Task<MailJob> = {
  name: 'facade:mail',
  async handle(job, context) {
    const backend = fakeBackend() ?? resolveService(backendKey)
    try {
      await backend.track(sendQueued(backend, job, context))
    } catch (error) {
      if (!(error instanceof MailDeliveryError)) throw error
      if (!error.retryable) return context.fail(error)
      if (error.retryAfter) context.delayRetry?.(Math.min(error.retryAfter, MAX_RETRY_AFTER))
      throw error
    }
  },
}

export function pushMail(
  mail: QueuedMail<RenderedMessage>,
  delay: Duration | Date | undefined,
): Promise<void> {
  const job = {
    version: FORMAT_VERSION,
    ...mail,
    message: toStored(mail.message),
    options: toStoredOptions(mail.options),
  }
  return pushTask(mailTask, job, delay === undefined ? mail.options : { ...mail.options, delay })
}

/** No caller waits for a queued mail, so the log is where its outcome can be found. */
function logResult({ messageId, accepted, refusals, serverMessageId, receipts }: SendResult): void {
  for (const receipt of receipts ?? [{ recipients: accepted, serverMessageId }]) {
    if (receipt.serverMessageId === undefined) continue
    const { serverMessageId, recipients } = receipt
    log('info', 'A queued mail was accepted.', { messageId, serverMessageId, recipients: recipients.length })
  }
  const permanent = refusals.filter(({ retryable }) => !retryable)
  if (permanent.length > 0)
    log('error', `A queued mail was refused for good for ${describeRefusals(permanent)}.`, { messageId })
  const recipients = refusals.filter(({ unconfirmed }) => unconfirmed).map(({ address }) => address)
  if (recipients.length > 0)
    log('warn', 'A queued mail was not confirmed for some recipients, who may get it twice.', {
      messageId,
      recipients,
    })
}

async function sendQueued(backend: MailBackend, job: MailJob, { signal, fail }: TaskContext): Promise<void> {
  // Inboxes sort by date, so mail that waited for a week must not look a week old.
  const message = { ...fromStored(job), date: new Date() }
  const { mailer, options } = job
  const result = await backend.send({ message, settings: backend.settings(mailer) }, signal)
  logResult(result)
  // A job that timed out is retried as a whole, so a further job would send the mail once more.
  if ((signal.reason as { code?: string } | undefined)?.code === 'E_JOB_TIMEOUT') return

  // A retry of this job would reach the accepted recipients again, so the deferred ones get a job of their own.
  // Each such job has fewer recipients than the last, so this ends.
  const recipients = result.refusals.filter(({ retryable }) => retryable).map(({ address }) => address)
  if (recipients.length === 0) return
  try {
    await pushMail(
      { mailer, message: { ...message, recipients }, options },
      options.backoff && waitsOf(options.backoff)[0],
    )
  } catch (error) {
    // The queue is down, so this job runs again: a second copy for some is better than none for the others.
    if (!(error instanceof MailDeliveryError)) throw error
    // A sync queue ran the new job at once, and that job failed.
    fail(error)
  }
}
