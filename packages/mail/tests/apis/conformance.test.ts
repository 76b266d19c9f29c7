import { mailConformance } from '@facade/mail/conformance'
import { afterAll, describe, test } from 'vitest'
import { NAMES, startProvider } from './providers.ts'

describe.each(NAMES)('%s', async (name) => {
  const server = await startProvider(name)
  afterAll(server.stop)
  const received = (id) => server.copies.filter(({ messageId }) => messageId === id)
  const requiresTo = name === 'Resend' || name === 'SendGrid'
  for (const { name: title, run } of mailConformance(server.transport(), { received, requiresTo }))
    test(title, run)
})
