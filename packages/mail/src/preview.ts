export { mailPreview, type MailPreview, type MailPreviewOptions } from './preview/handler.ts'
export { openInbox } from './preview/open-inbox.ts'
export type { InboxFilter, InboxMail, InboxWaitOptions, OpenedInbox } from './preview/open-inbox.ts'
export { previewTransport, type PreviewTransportOptions } from './preview/transport.ts'
