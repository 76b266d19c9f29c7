import assert from 'node:assert/strict'
import type { PaymentGateway } from './contract.ts'

export class FakePayments implements PaymentGateway {
  readonly #charges: string[] = []

  async charge(email: string, cents: number): Promise<string> {
    return `ch_${this.#charges.push(`${email}: ${cents}`)}`
  }

  assertCharged(email: string, cents: number): void {
    const charges = this.#charges.join(', ') || 'nobody'
    assert.ok(
      this.#charges.includes(`${email}: ${cents}`),
      `Expected to charge ${email}: ${cents}, and charged ${charges}.`,
    )
  }
}
