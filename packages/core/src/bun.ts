// A preload for `bun test`: `preload = ["@facade/core/bun"]` under `[test]` in bunfig.toml.

import * as bun from 'bun:test'
import { beginTest, isolate, runInLayer } from './testing/isolation/isolate.ts'
import { setUpProcess } from './testing/runners/set-up.ts'

setUpProcess()

const { aroundAll, aroundEach, beforeAll, afterAll } = bun

if (aroundAll && aroundEach) {
  aroundEach((runTest) => isolate(runTest))

  // A preload's `aroundAll` spans all files, so a file or a `describe` gets its layer when it adds a `beforeAll`,
  // `afterAll` or `aroundAll`.
  const withLayer =
    <Args extends unknown[]>(addHook: (...args: Args) => void) =>
    (...args: Args) => {
      aroundAll((runSuite) => runInLayer('suite', runSuite))
      addHook(...args)
    }
  const hooks = {
    beforeAll: withLayer(beforeAll),
    afterAll: withLayer(afterAll),
    aroundAll: withLayer(aroundAll),
  }
  const exports = { ...bun, ...hooks }
  bun.mock.module('bun:test', () => exports)
  // `require('bun:test')` bypasses `mock.module`.
  Object.assign(process.getBuiltinModule('bun:test')!, hooks)
} else {
  // These hooks cannot tell concurrent tests apart, so tests that overlap end together.
  const endings: (() => Promise<void>)[] = []
  let running = 0
  bun.beforeEach(() => void (running++, endings.push(beginTest())))
  bun.afterEach(() => (--running > 0 ? undefined : Promise.all(endings.splice(0).map((end) => end()))))
}
