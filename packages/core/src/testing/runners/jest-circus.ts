// Jest's hooks cannot wrap a test, nor tell which test or `describe` they run for. So we work on the tree that its
// runner, jest-circus, has collected. These are the parts of `Circus.State` in `@jest/types` that we use.

import { runtime } from '../../runtime/state.ts'
import { addAssertionsTo, type CountingExpect } from './assertion-counts.ts'
import { LayerTree } from './layer-tree.ts'

/** `this` is one object for all the hooks and the body of one try of a test. */
type Body = (this: object, ...args: unknown[]) => unknown

interface Hook {
  readonly type: 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach'
  readonly parent: Block
  fn: Body
}

interface Test {
  readonly type: 'test'
  readonly parent: Block
  readonly name: string
  readonly concurrent?: boolean
  fn: Body
}

interface Block {
  readonly type: 'describeBlock'
  readonly parent?: Block
  readonly children: readonly (Block | Test)[]
  readonly hooks: Hook[]
}

type Try = Pick<Test, 'type' | 'parent'>

const SKIPPED_HOOKS = 'Jest runs no beforeEach hook for test.concurrent, so this test has no fake from one.'

const layers = new LayerTree<Block | Try>(({ type, parent }) => ({
  kind: type === 'test' ? 'test' : 'suite',
  name: undefined,
  parent,
}))
const tries = new WeakMap<object, Try>()

export function findRootBlock(): Block | undefined {
  // Before Jest 30, the symbol is not a shared one.
  const key = Object.getOwnPropertySymbols(globalThis).find(
    (each) => each.description === 'JEST_STATE_SYMBOL',
  )
  return key && (Reflect.get(globalThis, key) as { rootDescribeBlock?: Block }).rootDescribeBlock
}

/** Gives the file, each `describe` and each test a layer. The `afterAll` hook with `placeholder` will end the file. */
export function isolateBlocks(root: Block, placeholder: Body, expect: CountingExpect): void {
  const lastHook = moveToEnd(root, placeholder)
  const hook = (parent: Block, type: Hook['type'], fn: Body): Hook => ({ ...lastHook, parent, type, fn })
  let current = root

  function isolateBlock(block: Block): void {
    for (const each of block.hooks)
      each.fn = around(each.fn, each.type.endsWith('All') ? (run) => layers.run(block, run) : runInTry)
    for (const child of block.children) {
      if (child.type === 'test') {
        if (child.fn) child.fn = isolateTest(child, expect)
        continue
      }
      isolateBlock(child)
      child.hooks.unshift(hook(child, 'beforeAll', () => void (current = child)))
      child.hooks.push(hook(child, 'afterAll', () => ((current = block), layers.end(child))))
    }
  }

  isolateBlock(root)
  root.hooks.unshift(
    hook(root, 'beforeEach', function () {
      tries.set(this, { type: 'test', parent: current })
      layers.layerOf(tries.get(this)!)
    }),
  )
  root.hooks.push(
    hook(root, 'afterEach', function () {
      const ended = tries.get(this)
      return ended && endTry(ended, expect)
    }),
  )
  // Each test file has its own `AsyncLocalStorage`, and before Node 24 each one that stays enabled slows all promises.
  lastHook.fn = () => layers.end(root).finally(() => runtime.contexts.disable())
}

/**
 * Makes `fn` the last `afterAll` hook, and returns that hook. Jest has already listed the hook objects, so their
 * contents move and they do not.
 */
function moveToEnd(root: Block, fn: Body): Hook {
  const hooks = root.hooks.filter(({ type }) => type === 'afterAll')
  const contents = hooks
    .map((hook) => ({ ...hook }))
    .sort((a, b) => Number(a.fn === fn) - Number(b.fn === fn))
  hooks.forEach((hook, index) => Object.assign(hook, contents[index]))
  return hooks.at(-1)!
}

/**
 * Wraps a test's body in its layer. Call this before adding our `beforeEach` to the root, or it counts as the user's.
 */
function isolateTest(test: Test, expect: CountingExpect): Body {
  const hasHooks = hasBeforeEach(test.parent)
  return around(test.fn, (run, context) => {
    if (!test.concurrent && !tries.has(context)) return run()
    const current = tries.get(context) ?? { type: 'test', parent: test.parent }
    const layer = Object.assign(layers.layerOf(current), { name: test.name })
    if (tries.has(context)) return layers.run(current, run)
    // Jest runs no `beforeEach` and no `afterEach` for a concurrent test.
    if (hasHooks) layer.preventsStrayCalls = SKIPPED_HOOKS
    return runWithoutHooks(current, run, expect)
  })
}

/** The root's first `beforeEach` is Jest's own, which resets modules and mocks. */
function hasBeforeEach({ hooks, parent }: Block): boolean {
  const { length } = hooks.filter(({ type }) => type === 'beforeEach')
  return parent ? length > 0 || hasBeforeEach(parent) : length > 1
}

function endTry(current: Try, expect: CountingExpect): Promise<void> {
  addAssertionsTo(expect, layers.layerOf(current))
  return layers.end(current)
}

function runInTry(run: () => unknown, context: object): unknown {
  const current = tries.get(context)
  return current ? layers.run(current, run) : run()
}

async function runWithoutHooks(current: Try, run: () => unknown, expect: CountingExpect): Promise<void> {
  try {
    await layers.run(current, run)
    await endTry(current, expect)
  } finally {
    await layers.abandon(current)
  }
}

/** A Proxy, because Jest reads from the function whether it takes `done`, and whether it is a generator. */
function around(fn: Body, wrapper: (run: () => unknown, context: object) => unknown): Body {
  return new Proxy(fn, {
    apply: (_, context: object, args: unknown[]) => wrapper(() => fn.apply(context, args), context),
  })
}
