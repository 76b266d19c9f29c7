// Servers on loopback that are scripted after the providers' docs. Each checks the documented rules, and reads a
// request as the copies that the provider would deliver.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { mailgunTransport } from '@facade/mail/mailgun'
import { postmarkTransport } from '@facade/mail/postmark'
import { resendTransport } from '@facade/mail/resend'
import { sendgridTransport } from '@facade/mail/sendgrid'
import { sesTransport } from '@facade/mail/ses'
import { simpleParser } from 'mailparser'
import { onTestFinished } from 'vitest'
import { boot, mailboxesOf, toReceived } from '../helpers.ts'

export const KEY = 'SG.secret-key-0123456789'
export const DOMAIN = 'mg.example.com'
export const SES = { region: 'eu-west-1', credentials: { accessKeyId: 'AKIDTEST', secretAccessKey: KEY } }

const parseAddresses = async (list = []) =>
  mailboxesOf((await simpleParser(`To: ${[list].flat().join(', ')}\r\n\r\n`)).to)

const parseMime = async (recipients, source) =>
  toReceived(recipients, await simpleParser(source, { keepCidLinks: true }))

/** A mail that came as fields, in which `bcc` is among the recipients and shown nowhere. */
async function fromFields({ from, to, cc, bcc, replyTo, headers, attachments, ...content }) {
  const [[sender], ...lists] = await Promise.all(
    [from, to, cc, bcc, replyTo].map((list) => parseAddresses(list)),
  )
  const byName = {}
  for (const [name, value] of headers) {
    assert.match(value, /^[ -~]+$/, 'A header must be encoded.')
    byName[name.toLowerCase()] = [byName[name.toLowerCase()] ?? [], value].flat().join(', ')
  }
  assert.ok(content.subject && (content.text || content.html), 'A subject and a body are required.')
  const recipients = lists.slice(0, 3).flatMap((list) => list.map(({ address }) => address))
  assert.equal(new Set(recipients).size, recipients.length, 'Each address must be unique.')
  return {
    ...content,
    recipients,
    from: sender,
    to: lists[0],
    cc: lists[1],
    replyTo: lists[3],
    headers: byName,
    messageId: byName['message-id'],
    attachments: attachments.map((file) => ({ ...file, content: Buffer.from(file.content, 'base64') })),
  }
}

export const PROVIDERS = {
  Resend: {
    transport: (baseUrl, options) => resendTransport({ apiKey: KEY, baseUrl, ...options }),
    accept: (id) => ({ body: { id } }),
    async read({ url, headers, json: mail }) {
      assert.deepEqual([url, headers.authorization], ['/emails', `Bearer ${KEY}`])
      assert.ok(mail.to.length >= 1 && [mail.to, mail.cc, mail.bcc].every((list = []) => list.length <= 50))
      const { attachments = [], reply_to: replyTo, ...fields } = mail
      const files = attachments.map(({ content_type: contentType, content_id: cid, ...file }) => ({
        ...file,
        contentType,
        cid,
      }))
      return [
        await fromFields({ ...fields, replyTo, headers: Object.entries(mail.headers), attachments: files }),
      ]
    },
  },

  Postmark: {
    transport: (baseUrl, options) => postmarkTransport({ apiKey: KEY, baseUrl, ...options }),
    accept: (id) => ({ body: { MessageID: id, ErrorCode: 0, Message: 'OK' } }),
    async read({ url, headers, json: mail }) {
      assert.deepEqual([url, headers['x-postmark-server-token']], ['/email', KEY])
      const copy = await fromFields({
        from: mail.From,
        to: mail.To,
        cc: mail.Cc,
        bcc: mail.Bcc,
        replyTo: mail.ReplyTo,
        subject: mail.Subject,
        html: mail.HtmlBody,
        text: mail.TextBody,
        headers: mail.Headers.map(({ Name, Value }) => [Name, Value]),
        attachments: (mail.Attachments ?? []).map((file) => ({
          filename: file.Name,
          content: file.Content,
          contentType: file.ContentType,
          cid: file.ContentID && /^cid:(.+)/.exec(file.ContentID)[1],
        })),
      })
      assert.ok(copy.recipients.length <= 50)
      return [copy]
    },
  },

  SendGrid: {
    transport: (baseUrl, options) => sendgridTransport({ apiKey: KEY, baseUrl, ...options }),
    accept: (id) => ({ status: 202, headers: { 'x-message-id': id }, body: '' }),
    read({ url, headers, json: mail }) {
      assert.deepEqual([url, headers.authorization], ['/v3/mail/send', `Bearer ${KEY}`])
      assert.ok(!(mail.reply_to && mail.reply_to_list))
      assert.match(mail.content.map(({ type }) => type).join(), /^(?:text\/plain,?)?(?:text\/html)?$/)
      const valueOf = (wanted) => mail.content.find(({ type }) => type === wanted)?.value
      const written = (list = []) =>
        [list].flat().map(({ email, name = '' }) => {
          assert.doesNotMatch(name, /[,;]/)
          return `${name.startsWith('=?') ? name : JSON.stringify(name)} <${String(email)}>`
        })
      const attachments = (mail.attachments ?? []).map(({ type, content_id: cid, disposition, ...file }) => {
        assert.match(type, /^[^;]+$|^text\/calendar; method=\w+$/)
        assert.equal(disposition, cid ? 'inline' : 'attachment')
        return { ...file, contentType: type, cid }
      })
      const copies = mail.personalizations.map(({ to, cc, bcc }) => {
        assert.ok(to.length > 0 && cc?.length !== 0 && bcc?.length !== 0)
        return fromFields({
          from: written(mail.from),
          to: written(to),
          cc: written(cc),
          bcc: written(bcc),
          replyTo: written(mail.reply_to ?? mail.reply_to_list),
          subject: mail.subject,
          html: valueOf('text/html'),
          text: valueOf('text/plain'),
          headers: Object.entries(mail.headers),
          attachments,
        })
      })
      return Promise.all(copies)
    },
  },

  Mailgun: {
    transport: (baseUrl, options) => mailgunTransport({ apiKey: KEY, domain: DOMAIN, baseUrl, ...options }),
    accept: (id) => ({ body: { id: `<${id}>`, message: 'Queued. Thank you.' } }),
    async read({ url, headers, bytes }) {
      assert.deepEqual(
        [url, headers.authorization],
        [`/v3/${DOMAIN}/messages.mime`, `Basic ${btoa(`api:${KEY}`)}`],
      )
      const form = await new Response(bytes, { headers }).formData()
      return [await parseMime(form.getAll('to'), Buffer.from(await form.get('message').arrayBuffer()))]
    },
  },

  SES: {
    transport: (endpoint, options) => sesTransport({ ...SES, endpoint, ...options }),
    accept: (id) => ({ body: { MessageId: id } }),
    async read({ url, headers, json: { Destination, Content } }) {
      assert.equal(url, '/v2/email/outbound-emails')
      assert.match(headers.authorization, /Credential=AKIDTEST\/\d+\/eu-west-1\/ses\//)
      const recipients = Object.values(Destination).flat()
      assert.ok(recipients.length <= 50)
      return [await parseMime(recipients, Buffer.from(Content.Raw.Data, 'base64'))]
    },
  },
}

export const NAMES = Object.keys(PROVIDERS)

/** In a script: the provider takes the mail, and the connection ends before its answer. */
export const HANG_UP = Symbol('hang up')
/** In a script: no answer comes. */
export const SILENCE = Symbol('silence')

/**
 * `script` has the answers to the first requests, as `{ status, headers, body }`. For `undefined`, and for all
 * later requests, the provider takes the mail.
 */
export async function startProvider(name, script = []) {
  const { read, accept, transport } = PROVIDERS[name]
  const requests = []
  const copies = []
  const idempotent = new Map()

  async function take(request, id) {
    const key = request.headers['idempotency-key']
    const earlier = idempotent.get(key)
    if (earlier && !earlier.bytes.equals(request.bytes))
      return { status: 409, body: { name: 'invalid_idempotent_request', message: 'Another payload.' } }
    if (earlier) return accept(earlier.id)
    copies.push(...(await read(request)))
    if (key) idempotent.set(key, { id, bytes: request.bytes })
    return accept(id)
  }

  async function serve(incoming, response) {
    const { method, url, headers } = incoming
    // A client that times out may cut its request off.
    const bytes = await buffer(incoming).catch(() => undefined)
    if (!bytes) return
    const json = headers['content-type']?.startsWith('application/json') ? JSON.parse(bytes) : undefined
    const request = { method, url, headers, bytes, json }
    const number = requests.push(request)
    const scripted = script[number - 1]
    if (scripted === SILENCE) return
    const answer =
      typeof scripted === 'object'
        ? scripted
        : await take(request, `id-${number}`).catch((error) => ({ status: 400, body: error.stack }))
    if (scripted === HANG_UP) return response.destroy()
    response.writeHead(answer.status ?? 200, answer.headers)
    response.end(typeof answer.body === 'object' ? JSON.stringify(answer.body) : answer.body)
  }

  const server = createServer((...args) => void serve(...args)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  return {
    url,
    requests,
    copies,
    transport: (options) => transport(url, options),
    recipients: () => copies.map(({ recipients }) => recipients),
    stop: () => server.close().closeAllConnections(),
  }
}

/** A provider until the test ends. */
export async function provider(name, script) {
  const server = await startProvider(name, script)
  onTestFinished(server.stop)
  return server
}

export async function bootProvider(name, script, options, mail) {
  const server = await provider(name, script)
  return { ...server, app: await boot(server.transport(options), mail) }
}
