// A root hook plugin for Mocha: `mocha --require @facade/core/mocha`.

import { isolateSuites, type Context } from './testing/runners/mocha-runnables.ts'
import { setUpProcess } from './testing/runners/set-up.ts'

setUpProcess()

/** Mocha runs these by itself when the module is given to `--require`. */
export const mochaHooks: { beforeAll(): void } = {
  beforeAll(this: Context) {
    isolateSuites(this.test)
  },
}

// Mocha looks for `mochaHooks` only in what it requires. Its globals exist already if a test file imports us.
const { before } = globalThis as { before?: (hook: () => void) => void }
// oxlint-disable-next-line typescript/unbound-method -- Mocha gives it its `this`
before?.(mochaHooks.beforeAll)
