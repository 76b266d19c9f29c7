import { Facade } from '@facade/core'
import { PaymentGateway } from './contract.ts'
import { FakePayments } from './fake.ts'

export class Payments extends Facade(PaymentGateway, {
  fake: () => new FakePayments(),
  asyncMethods: { charge: true },
}) {}
