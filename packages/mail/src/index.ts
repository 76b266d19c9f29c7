export type { BuiltMailer, BuiltMailerOptions } from './built-mailer.ts'
export { fileAttachment } from './compose/file-attachment.ts'
export { Mailable, RawMail } from './compose/mailable.ts'
export type {
  Address,
  Addresses,
  AddressSetting,
  Attachment,
  AttachmentContent,
  CalendarInvite,
  Content,
  Envelope,
  MailContext,
  OptionalAddresses,
  RawMailFields,
} from './compose/mailable.ts'
export type { RenderedMail } from './compose/rendered-mail.ts'
export type { MailConfig, MailQueueOptions } from './config.ts'
export type {
  Mailbox,
  MailTransport,
  Receipt,
  Refusal,
  RenderedAttachment,
  RenderedMessage,
  SendResult,
  TransportContext,
  TransportResult,
} from './contract.ts'
export { failoverTransport } from './drivers/failover.ts'
export { fileTransport, type FileTransportOptions } from './drivers/file.ts'
export { logTransport } from './drivers/log.ts'
export { nodemailerTransport } from './drivers/nodemailer.ts'
export type { NodemailerTransporter, NodemailerTransportOptions } from './drivers/nodemailer.ts'
export { MailDeliveryError, MailError, type MailDeliveryErrorOptions } from './errors.ts'
export { Mail } from './facade.ts'
export type { MailableClass } from './fake/arguments.ts'
export type { MailFilter } from './fake/filters.ts'
export type { FakeMail } from './fake/mail.ts'
export type { RecordedMail, SendDetails } from './fake/recorded-mail.ts'
export type { Mailer, QueuedResult } from './mailer.ts'
export type { MailManager } from './manager.ts'
export { MailServiceProvider } from './provider.ts'
export { html, type Html } from './templates/html.ts'
export type { MarkdownLayout } from './templates/layout.ts'
export { markdown, type Markdown } from './templates/markdown.ts'
export type { Interpolation } from './templates/parts.ts'
