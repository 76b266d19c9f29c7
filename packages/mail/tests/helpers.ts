import { createServer } from 'node:net'
import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { html, Mail, Mailable, MailServiceProvider } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { startSmtp } from 'test-servers'
import { onTestFinished } from 'vitest'

export const ADA = 'ada@example.com'
export const BOB = 'bob@example.com'
export const EVE = 'eve@example.com'
export const FROM = 'shop@example.com'

export class OrderShipped extends Mailable {
  constructor(order = { id: 7, name: 'Ada' }) {
    super()
    this.order = order
  }
  envelope() {
    return { subject: `Order ${this.order.id} is on its way` }
  }
  content() {
    return { html: html`<p>Hello ${this.order.name}</p>` }
  }
}

export const send = (fields = {}) => Mail.raw({ to: ADA, subject: 'Hello', text: 'Hello', ...fields })

export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection.')),
    (error) => error,
  )

export const reply = (responseCode, text = 'No') => Object.assign(new Error(text), { responseCode })

export function boot(transport, mail = {}, providers = [], config = {}) {
  return createApp({
    providers: [MailServiceProvider, ...providers],
    config: { mail: { from: FROM, mailers: { main: transport }, ...mail }, ...config },
  })
}

/** An application whose mail lands in the returned array. */
export async function bootInbox(mail = {}) {
  const inbox = []
  await boot(() => ({ send: async (message) => void inbox.push(message) }), mail)
  return inbox
}

export async function smtpServer(options) {
  const server = await startSmtp(options)
  onTestFinished(() => server.stop())
  return server
}

export async function bootSmtp(serverOptions = {}, transportOptions = {}, mail = {}) {
  const server = await smtpServer(serverOptions)
  const app = await boot(smtpTransport({ url: server.url, ...transportOptions }), mail)
  return { server, app }
}

/** Refuses `gone@…` for good and `busy@…` for now. */
export function onRcptTo({ address }, _session, done) {
  done(
    address.startsWith('gone@')
      ? reply(550, 'No such user')
      : address.startsWith('busy@')
        ? reply(450)
        : undefined,
  )
}

export const mailboxesOf = (field) =>
  (field?.value ?? []).map(({ address, name }) => (name ? { address, name } : { address }))

/** What mailparser has read, as the conformance suite wants it. */
export function toReceived(recipients, parsed) {
  return {
    ...parsed,
    recipients,
    from: mailboxesOf(parsed.from)[0],
    to: mailboxesOf(parsed.to),
    cc: mailboxesOf(parsed.cc),
    replyTo: mailboxesOf(parsed.replyTo),
    headers: Object.fromEntries(parsed.headerLines.map(({ key, line }) => [key, line.slice(key.length + 2)])),
  }
}

export function captureLog() {
  const entries = []
  instance(loggerKey, { log: (level, message, context) => entries.push({ level, message, context }) })
  return entries
}

/**
 * An SMTP server for faults that a real one cannot be told to have. `misbehave(line, socket, connectionNumber)`
 * sees each command and the final dot, and returns true if it has dealt with it.
 */
export async function scriptedSmtp(misbehave) {
  const state = { url: '', connections: 0, mails: 0 }
  state.url = await listen((socket) => {
    const number = ++state.connections
    let rest = ''
    let inData = false
    socket.write('220 ready\r\n')
    socket.on('data', (chunk) => {
      const lines = (rest + chunk).split('\r\n')
      rest = lines.pop()
      for (const line of lines) {
        if (inData && line !== '.') continue
        if (inData) state.mails++
        inData = line === 'DATA'
        if (!misbehave(line, socket, number)) socket.write(inData ? '354 go on\r\n' : '250 ok\r\n')
      }
    })
  })
  return state
}

/** Serves connections on loopback until the test ends, and gives the `smtp://` URL. */
export async function listen(serve) {
  const sockets = new Set()
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('error', () => {}))
    serve(socket)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  return `smtp://127.0.0.1:${server.address().port}`
}
