// node:test runs each test and each hook in an async context of its own, and has no hook around a test or a
// suite. So we wrap three methods of the class that its tests, suites and hooks share.

import { LayerTree } from './layer-tree.ts'

interface Test {
  /** `null` on the root, which stands for the file, and on hooks. */
  readonly parent: Test | null
  /** On a hook, the suite that it was added to. */
  readonly parentTest?: Test | null
  readonly reportedType?: string
  readonly name: string
  readonly skipped: boolean
  getRunArgs: (this: Test) => { ctx: object }
  runInAsyncScope: (this: Test, fn: () => unknown, context: object, ...args: unknown[]) => unknown
  runHook: (this: Test, name: string, args: unknown) => Promise<void>
}

// The root has no layer: with a top-level `await test()`, Node runs its `after` hooks before the file is over.
const layers = new LayerTree<Test>(({ reportedType, parent, name }) => ({
  name,
  kind: reportedType === 'suite' ? 'suite' : 'test',
  parent: parent?.parent ? parent : undefined,
}))

/** Gives each suite and each test a layer. Returns `false`, and does nothing, if `hook` is not as we know it. */
export function isolateTests(hook: object): boolean {
  const prototype = Object(Object.getPrototypeOf(Object.getPrototypeOf(hook))) as Test
  const { getRunArgs, runInAsyncScope, runHook } = prototype
  if (!('parentTest' in hook) || !getRunArgs || !runInAsyncScope || !runHook) return false

  // The `t` that a test and its hooks are called with is all that connects them.
  const testsByContext = new WeakMap<object, Test>()
  prototype.getRunArgs = function () {
    const args = getRunArgs.call(this)
    testsByContext.set(args.ctx, this)
    return args
  }

  prototype.runInAsyncScope = function (fn, context, ...args) {
    const owner = testsByContext.get(context) ?? this.parentTest
    const run = () => Reflect.apply(fn, context, args) as unknown
    return runInAsyncScope.call(this, owner?.parent ? () => layers.run(owner, run) : run, context)
  }

  prototype.runHook = function (name, args) {
    const hooks = runHook.call(this, name, args)
    return name === 'after' ? endAfter(hooks, this) : hooks
  }
  return true
}

async function endAfter(hooks: Promise<void>, test: Test): Promise<void> {
  try {
    await hooks
    if (!test.skipped) await layers.end(test)
  } finally {
    await layers.abandon(test)
  }
}
