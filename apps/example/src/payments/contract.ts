import { token } from '@facade/core'

export interface PaymentGateway {
  /** Returns the id of the charge, or throws a `Refusal` if it is declined. */
  charge(email: string, cents: number): Promise<string>
}

export const PaymentGateway = token<PaymentGateway>('payments', { hint: 'Add PaymentServiceProvider.' })
