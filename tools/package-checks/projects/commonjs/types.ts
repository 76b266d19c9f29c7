import { createApp, Facade, token } from '@facade/core'
import './shop'

// With `declaration`, the compiler must be able to name all that this infers.
export class Payments extends Facade(token<{ charge(): void }>('payments')) {}

export function createWrongApps() {
  // @ts-expect-error -- the application's own section
  void createApp({ config: { shop: { currency: 1 } } })
  // @ts-expect-error -- a package's section
  void createApp({ config: { cache: { default: 1 } } })
}
