import { withRealTimers } from '@facade/core/support'
import { lazy } from '../support/lazy.ts'
import type { Inbox } from './inbox.ts'
import { page } from './page.ts'
import { download, json, notFound, plain } from './responses.ts'
import { detailsOf, safeTypeOf } from './views.ts'

const mime = lazy(() => import('../drivers/mime.ts'))

/** Only the query counts. So it does not matter at which path the preview is, or what a proxy makes of that path. */
export async function route(inbox: Inbox, method: string, query: URLSearchParams): Promise<Response> {
  if (method === 'DELETE' && query.has('list')) return inbox.clear().then(() => json([]))
  if (method !== 'GET' && method !== 'HEAD') return plain(405, 'Method Not Allowed', { allow: 'GET, HEAD' })
  if (query.has('list')) return json(await inbox.list())
  const id = query.get('mail')
  if (id === null) return page()

  const message = await inbox.find(id)
  if (!message) return notFound()
  if (query.has('eml')) {
    const { toMime } = await mime()
    return download(
      await withRealTimers(() => toMime(message).build()),
      'mail.eml',
      'application/octet-stream',
    )
  }
  if (!query.has('attachment')) return json(await detailsOf(message))
  const attachment = message.attachments[Number(query.get('attachment'))]
  return attachment ? download(attachment.content, attachment.filename, safeTypeOf(attachment)) : notFound()
}
