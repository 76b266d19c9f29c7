import { types } from 'node:util'
import type { Duration } from '@facade/core'
import {
  assertionError,
  checkOptions,
  invalidArgument,
  isPlainObject,
  knownOptions,
  realTimers,
  show,
  toMilliseconds,
} from '@facade/core/support'
import { identityOf, toMailbox } from '../compose/addresses.ts'
import type { Address } from '../compose/mailable.ts'
import { prepareAssertions, RenderedMail } from '../compose/rendered-mail.ts'
import type { RenderedMessage } from '../contract.ts'
import { Inbox } from './inbox.ts'
import { linksOf } from './links.ts'
import type { MailSummary } from './views.ts'

export interface InboxFilter {
  /** Someone who got the mail, also as a copy or a blind copy. */
  to?: Address
  /** The whole subject, or a pattern. */
  subject?: string | RegExp
}

export interface InboxWaitOptions {
  /** 10 seconds unless set. */
  timeout?: Duration | undefined
  /** Earlier mail is ignored. By default the start of this process, so that no link of an earlier run is followed. */
  since?: Date | undefined
}

export interface InboxMail extends RenderedMail {
  /** The absolute URLs that it links to, in their order and each once. */
  readonly links: readonly string[]
}

export interface OpenedInbox {
  /** Gives the latest mail that matches, as soon as there is one. After the timeout, it fails with what did arrive. */
  waitFor(filter?: InboxFilter, options?: InboxWaitOptions): Promise<InboxMail>
}

const OPTIONS = knownOptions<InboxWaitOptions>('waitFor()', { timeout: true, since: true })

/** In milliseconds. A directory that is shared with a container may give no events to watch. */
const POLL_INTERVAL = 50
const MAX_LISTED = 10

/**
 * Reads what `previewTransport()` keeps in this directory, or in its default one. It is for end-to-end tests, in
 * which the application is another process, and needs no application itself.
 *
 * @example
 * const mail = await openInbox().waitFor({ to: 'ada@example.com', subject: 'Reset your password' })
 * await page.goto(mail.links[0])
 */
export function openInbox(directory?: string): OpenedInbox {
  const inbox = new Inbox(directory)
  return {
    async waitFor(filter = {}, options) {
      const matches = toPredicate(filter)
      const { timeout = '10s', since = processStart() } = checkOptions(options, OPTIONS) ?? {}
      if (!types.isDate(since) || Number.isNaN(since.getTime()))
        throw invalidArgument(`\`since\` of waitFor() is ${show(since)}. Give a Date.`)
      const deadline = realTimers.now() + toMilliseconds(timeout)
      const seen = new Set<string>()
      for (;;) {
        const summaries = await inbox.list()
        const recent = summaries.filter(({ date }) => Date.parse(date) >= since.getTime())
        for (const { id } of recent.filter((summary) => !seen.has(summary.id))) {
          seen.add(id)
          const message = await inbox.find(id)
          if (message && matches(message)) return toInboxMail(message)
        }
        if (realTimers.now() >= deadline) {
          const expected = `Expected a mail like ${show(filter)} in ${inbox.directory} within ${toMilliseconds(timeout)} ms.`
          throw assertionError(`${expected} ${describeOthers(recent, summaries.length - recent.length)}`)
        }
        await realTimers.sleep(POLL_INTERVAL)
      }
    },
  }
}

/** Not from `Date.now()`, which a test may have moved. */
function processStart(): Date {
  return new Date(process.getBuiltinModule('node:perf_hooks').performance.timeOrigin)
}

/** A field that is misspelt or `undefined` would let any mail match. */
function toPredicate(filter: InboxFilter): (message: RenderedMessage) => boolean {
  if (!isPlainObject(filter))
    throw invalidArgument(`waitFor() takes an object such as { to, subject }, not ${show(filter)}.`)
  const checks = Object.entries(filter).map(([name, wanted]): ((message: RenderedMessage) => boolean) => {
    if (name === 'to') {
      const identity = identityOf(toMailbox(wanted, '`to` of waitFor()').address)
      return ({ recipients }) => recipients.some((address) => identityOf(address) === identity)
    }
    if (name === 'subject' && typeof wanted === 'string') return ({ subject }) => subject === wanted
    if (name === 'subject' && types.isRegExp(wanted)) return ({ subject }) => subject.search(wanted) >= 0
    throw invalidArgument(
      `waitFor() cannot look for a \`${name}\` of ${show(wanted)}. Give an address as \`to\`, and a string or a RegExp as \`subject\`.`,
    )
  })
  return (message) => checks.every((check) => check(message))
}

async function toInboxMail(message: RenderedMessage): Promise<InboxMail> {
  await prepareAssertions(message)
  return Object.assign(new RenderedMail(message), { links: await linksOf(message.html, message.text) })
}

function describeOthers(recent: readonly MailSummary[], olderCount: number): string {
  const older = olderCount > 0 ? ` ${olderCount} mail(s) from before \`since\` were ignored.` : ''
  if (recent.length === 0)
    return `None arrived.${older} Check that the application has previewTransport() with this directory.`
  const lines = recent.slice(0, MAX_LISTED).map(({ subject, to }) => `  ${show(subject)} to ${to}`)
  return `${recent.length} other(s) arrived.${older} The latest are:\n${lines.join('\n')}`
}
