import { basename, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { knownOptions, warnOfUnknownOptions } from '@facade/core/support'
import { kindOf, MailError } from '../errors.ts'
import type { Attachment } from './mailable.ts'

const OPTIONS = knownOptions<Required<Parameters<typeof fileAttachment>>[1]>('fileAttachment()', {
  filename: true,
  contentType: true,
  cid: true,
})

/**
 * Attaches a local file, which is read when the mail is sent or queued. Nothing else makes a mail read a file,
 * so data from a user, such as `{ path: '/etc/passwd' }`, never can.
 *
 * @example
 * attachments() { return [fileAttachment('assets/logo.png', { cid: 'logo' })] }
 */
export function fileAttachment(
  path: string | URL,
  options: { [Field in 'filename' | 'contentType' | 'cid']?: string | undefined } = {},
): Attachment {
  if (typeof path !== 'string' && !(path instanceof URL && path.protocol === 'file:')) {
    throw new MailError(
      'E_MAIL_ATTACHMENT_INVALID',
      `fileAttachment() takes a path or a file: URL, not ${path instanceof URL ? `a ${path.protocol} URL` : kindOf(path)}.`,
    )
  }
  warnOfUnknownOptions(options, OPTIONS)
  const file = typeof path === 'string' ? resolve(path) : fileURLToPath(path)
  return {
    filename: options.filename ?? basename(file),
    contentType: options.contentType,
    cid: options.cid,
    content: () => process.getBuiltinModule('node:fs').createReadStream(file),
  }
}
