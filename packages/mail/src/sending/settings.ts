import { duration, type DriverFactory } from '@facade/core'
import {
  BuiltDriver,
  isBlank,
  isPlainObject,
  readNumber,
  show,
  type TaskSettings,
} from '@facade/core/support'
import { toMailbox, toMailboxes } from '../compose/addresses.ts'
import type { ComposeSettings } from '../compose/compose.ts'
import type { MailConfig } from '../config.ts'
import type { Mailbox, MailTransport } from '../contract.ts'
import { configError, MailError } from '../errors.ts'
import { isAbsent } from '../support/absent.ts'
import { defaultLayout } from '../templates/layout.ts'

/** What a mailer from `Mail.build()` has in place of a name in the config. */
export interface BuiltSource {
  readonly transport: BuiltDriver<MailTransport>
  readonly options: Pick<MailConfig, 'from' | 'replyTo'>
  readonly underWay: Set<Promise<unknown>>
}

/** Says which mailer is meant. `undefined` is the default one. */
export type MailerSource = string | BuiltSource | undefined

export function isBuilt(source: MailerSource): source is BuiltSource {
  return (source as Partial<BuiltSource> | undefined)?.transport instanceof BuiltDriver
}

/** The checked config for one mailer. */
export interface MailerSettings extends ComposeSettings {
  readonly mailer: string
  readonly built: BuiltSource | undefined
  readonly alwaysTo: readonly Mailbox[] | undefined
  readonly queue: TaskSettings | undefined
}

/** The mailer that exists without any config. */
export const FALLBACK_MAILER = 'log'

const PLACEHOLDER_SENDER = { address: 'app@localhost' }
const DELIVERS_NOTHING = Symbol.for('facade.mail.deliversNothing')

/** Lets a transport do without a sender. The mark is on the factory, so that the fake need not build it. */
export function deliversNothing(factory: DriverFactory<MailTransport>): DriverFactory<MailTransport> {
  return Object.assign(factory, { [DELIVERS_NOTHING]: true })
}

/** An address from an unset variable counts as not given, whatever its name. */
function isUnset(setting: unknown): boolean {
  if (!isPlainObject(setting)) return isAbsent(setting)
  return ('email' in setting || 'address' in setting) && isAbsent(setting.email ?? setting.address)
}

function readMailbox(setting: unknown, field: string): Mailbox | undefined {
  return isUnset(setting) ? undefined : toMailbox(setting, field)
}

function readMailboxes(setting: unknown, field: string): Mailbox[] {
  const given = [setting].flat().filter((entry) => !isUnset(entry))
  return toMailboxes(given, field)
}

/** Taking an empty value for "no redirect" would let a staging server write to real customers. */
function toRedirect(alwaysTo: MailConfig['alwaysTo']): Mailbox[] | undefined {
  if (alwaysTo === undefined) return undefined
  const empty =
    'config.mail.alwaysTo is empty. Give an address or, to send to the real recipients, leave it out or give undefined.'
  if (isBlank(alwaysTo)) throw new MailError('E_MAIL_ADDRESS_INVALID', empty)
  const mailboxes = readMailboxes(alwaysTo, 'config.mail.alwaysTo')
  if (mailboxes.length === 0) throw configError(empty)
  return mailboxes
}

export function settingsOf(config: MailConfig, source: string | BuiltSource): MailerSettings {
  const built = typeof source === 'object' ? source : undefined
  const mailer = typeof source === 'object' ? BuiltDriver.NAME : source
  const { from, replyTo, alwaysTo, layout = defaultLayout } = config
  const maxAttachmentBytes = readNumber(config.maxAttachmentBytes) ?? 50 * 2 ** 20
  if (typeof layout !== 'function')
    throw configError('config.mail.layout must be a function that returns HTML.')
  if (typeof maxAttachmentBytes !== 'number' || !(maxAttachmentBytes >= 0))
    throw configError(
      `config.mail.maxAttachmentBytes is ${show(maxAttachmentBytes)}. Give a number of bytes.`,
    )
  // Checked now, as at shutdown it would be too late to correct it.
  duration(config.shutdownTimeout)

  const factory = built ? built.transport.factory : config.mailers?.[mailer]
  const fallbackSender =
    typeof factory !== 'function' || DELIVERS_NOTHING in factory ? PLACEHOLDER_SENDER : undefined
  const ownReplyTo = readMailboxes(built?.options.replyTo, '`replyTo` of Mail.build()')
  return {
    mailer,
    built,
    from:
      readMailbox(built?.options.from, '`from` of Mail.build()') ??
      readMailbox(from, 'config.mail.from') ??
      fallbackSender,
    replyTo: ownReplyTo.length > 0 ? ownReplyTo : readMailboxes(replyTo, 'config.mail.replyTo'),
    alwaysTo: toRedirect(alwaysTo),
    layout,
    queue: config.queue,
    maxAttachmentBytes,
  }
}
