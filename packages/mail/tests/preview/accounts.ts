// An application with one account, whose password can be reset by mail. It prints its URL.

import { createServer } from 'node:http'
import { createApp } from '@facade/core'
import { Mail, MailServiceProvider, markdown } from '@facade/mail'
import { previewTransport } from '@facade/mail/preview'

const mailers = { preview: previewTransport({ directory: process.env.MAIL_DIRECTORY }) }
await createApp({ providers: [MailServiceProvider], config: { mail: { mailers } } })

let password = 'forgotten'
const tokens = new Set<string>()
const form = (action, label, button, hidden = '') =>
  `<form action="${action}">${hidden}<label>${label} <input name="value"></label><button>${button}</button></form>`

const PAGES = {
  '/forgot': () => form('/send', 'Email', 'Send link'),
  '/send'({ value }) {
    const token = crypto.randomUUID()
    tokens.add(token)
    const button = markdown.button('Choose a password', `${origin()}/reset?user=1&token=${token}`)
    // After the answer, as a queued mail would be.
    setTimeout(() => void Mail.raw({ to: value, subject: 'Reset your password', html: button }), 200)
    return 'Check your mail'
  },
  '/reset': ({ token }) =>
    form('/save', 'New password', 'Save', `<input type="hidden" name="token" value="${token}">`),
  '/save': ({ token, value }) =>
    tokens.delete(token) ? ((password = value), 'Password changed') : 'Expired',
  '/login': ({ value }) => (value === password ? 'Welcome' : 'Wrong password'),
}

const origin = () => `http://127.0.0.1:${server.address().port}`
const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, origin())
  response.setHeader('content-type', 'text/html').end(PAGES[pathname]?.(Object.fromEntries(searchParams)))
}).listen(0, '127.0.0.1', () => console.log(origin()))
