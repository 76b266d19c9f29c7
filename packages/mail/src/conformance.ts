import assert from 'node:assert/strict'
import { createApp, type DriverFactory } from '@facade/core'
import { knownOptions, warnOfUnknownOptions, type ConformanceCase } from '@facade/core/support'
import { deliveryCases, refusalCases, type Check, type ReceivedMail } from './conformance/cases.ts'
import type { MailTransport } from './contract.ts'
import { MailServiceProvider } from './provider.ts'

export type { ReceivedMail } from './conformance/cases.ts'

export interface MailConformanceOptions {
  /** Every copy that arrived with this Message-ID, decoded. If delivery lags, wait for it here. */
  received(messageId: string): readonly ReceivedMail[] | Promise<readonly ReceivedMail[]>
  /** Addresses that your server refuses, for good and for now. Without them, refusals are not tested. */
  refuses?: { permanently: string; temporarily: string }
  /** Set it if your provider refuses a mail with no `to`. A mail with only `bcc` may then show each reader their own address. */
  requiresTo?: boolean
}

const OPTIONS = knownOptions<MailConformanceOptions>('mailConformance()', {
  received: true,
  refuses: true,
  requiresTo: true,
})

/**
 * The tests that every transport passes. They send to addresses at `example.com`, so point it at a test server.
 *
 * @example
 * for (const { name, run } of mailConformance(postalTransport({ url }), { received })) test(name, run)
 */
export function mailConformance(
  transport: DriverFactory<MailTransport>,
  options: MailConformanceOptions,
): ConformanceCase[] {
  warnOfUnknownOptions(options, OPTIONS)
  const cases: Record<string, Check> = {
    ...deliveryCases,
    ...(options.refuses && refusalCases(options.refuses)),
  }
  const { requiresTo = false } = options
  const copiesOf = async ({ messageId }: { messageId: string }) => options.received(messageId)
  async function arrived({ messageId }: { messageId: string }): Promise<ReceivedMail> {
    const copies = await copiesOf({ messageId })
    assert.equal(
      copies.length,
      1,
      `Expected one mail with the Message-ID ${messageId}, but got ${copies.length}.`,
    )
    return copies[0]!
  }
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const app = await createApp({
        providers: [MailServiceProvider],
        config: { mail: { from: 'Shop <shop@example.com>', mailers: { transport } } },
      })
      try {
        await app.run(() => check({ app, transport, arrived, copiesOf, requiresTo }))
      } finally {
        await app.shutdown()
      }
    },
  }))
}
