import type { Socket } from 'node:net'
import { buffer } from 'node:stream/consumers'
import type { ParsedMail } from 'mailparser'
import type { SMTPServerDataStream, SMTPServerOptions, SMTPServerSession } from 'smtp-server'
import { close, HOST, listenOnFreePort } from './ports.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { waitFor, type WaitOptions } from './wait-for.ts'

export interface ReceivedMessage {
  envelope: { from: string; to: string[] }
  raw: Buffer
  parsed: ParsedMail
}

export interface SmtpOptions extends Omit<SMTPServerOptions, 'onData'> {
  /** Runs before DATA is answered. Throw to refuse the message; the error's `responseCode` is the reply code. */
  onMessage?: (message: ReceivedMessage, session: SMTPServerSession) => void | Promise<void>
}

export interface SmtpServer extends Stoppable {
  readonly url: string
  readonly host: string
  readonly port: number
  /** The accepted messages, oldest first. */
  readonly messages: ReceivedMessage[]
  /** How many connections were ever made. */
  readonly connectionCount: number
  readonly openConnectionCount: number
  /** Waits until at least `count` messages were accepted, and returns all of them. */
  waitForMessages(count: number, options?: WaitOptions): Promise<ReceivedMessage[]>
}

/** Starts an SMTP server that records its mail. It offers AUTH only given `onAuth`, STARTTLS only given `cert`. */
export async function startSmtp({ onMessage, ...options }: SmtpOptions = {}): Promise<SmtpServer> {
  // Loaded here, so that suites without mail do not pay for them.
  const [{ SMTPServer }, { simpleParser }] = await Promise.all([import('smtp-server'), import('mailparser')])
  const messages: ReceivedMessage[] = []
  const sockets = new Set<Socket>()
  let connectionCount = 0

  async function receive(stream: SMTPServerDataStream, session: SMTPServerSession): Promise<void> {
    const { mailFrom, rcptTo } = session.envelope
    const envelope = { from: mailFrom ? mailFrom.address : '', to: rcptTo.map(({ address }) => address) }
    const raw = await buffer(stream)
    if (stream.sizeExceeded) throw Object.assign(new Error('Message too large'), { responseCode: 552 })
    // By default the parser rewrites `cid:` links, and a test would not see the HTML that was sent.
    const message = { envelope, raw, parsed: await simpleParser(raw, { keepCidLinks: true }) }
    await onMessage?.(message, session)
    messages.push(message)
  }

  const smtp = new SMTPServer({
    disabledCommands: [...(options.onAuth ? [] : ['AUTH']), ...(options.cert ? [] : ['STARTTLS'])],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    ...options,
    onData(stream, session, reply) {
      receive(stream, session).then(() => reply(), reply)
    },
  })
  // Clients that hang up or reject the certificate are what tests provoke on purpose.
  smtp.on('error', () => {})
  smtp.server.on('connection', (socket: Socket) => {
    connectionCount++
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket))
  })
  const port = await listenOnFreePort(smtp.server)

  return {
    url: `${options.secure ? 'smtps' : 'smtp'}://${HOST}:${port}`,
    host: HOST,
    port,
    messages,
    get connectionCount() {
      return connectionCount
    },
    get openConnectionCount() {
      return sockets.size
    },
    waitForMessages: (count, waitOptions) =>
      waitFor(() => messages.length >= count && messages, {
        description: `${count} message(s)`,
        ...waitOptions,
      }),
    ...stoppable(async () => {
      for (const socket of sockets) socket.destroy()
      await close(smtp.server)
    }),
  }
}
