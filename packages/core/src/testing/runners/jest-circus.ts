// Jest's hooks cannot wrap a test, nor tell which test or `describe` they run for. So we work on the tree that its
// runner, jest-circus, has collected. These are the parts of `Circus.State` in `@jest/types` that we use.

import { runtime } from '../../runtime/state.ts'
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

const layers = new LayerTree<Block | Try>(({ type, parent }) => ({
  kind: type === 'test' ? 'test' : 'suite',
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
export function isolateBlocks(root: Block, placeholder: Body): void {
  const lastHook = moveToEnd(root, placeholder)
  const hook = (parent: Block, type: Hook['type'], fn: Body): Hook => ({ ...lastHook, parent, type, fn })
  let current = root

  function isolateBlock(block: Block): void {
    for (const each of block.hooks)
      each.fn = around(each.fn, each.type.endsWith('All') ? (run) => layers.run(block, run) : runInTry)
    for (const child of block.children) {
      if (child.type === 'test') {
        if (child.fn) child.fn = isolateTest(child)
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
      return ended && layers.end(ended)
    }),
  )
  // Each file has its own `AsyncLocalStorage`, and before Node 24 every one that is left on slows all promises.
  lastHook.fn = () => layers.end(root).finally(() => runtime.contexts.disable())
}

/** Jest holds on to the hook objects in their order, so they trade contents. Returns the last one. */
function moveToEnd(root: Block, fn: Body): Hook {
  const hooks = root.hooks.filter(({ type }) => type === 'afterAll')
  const contents = hooks
    .map((hook) => ({ ...hook }))
    .sort((a, b) => Number(a.fn === fn) - Number(b.fn === fn))
  hooks.forEach((hook, index) => Object.assign(hook, contents[index]))
  return hooks.at(-1)!
}

function isolateTest(test: Test): Body {
  return around(test.fn, (run, context) => {
    if (!test.concurrent || tries.has(context)) return runInTry(run, context)
    // Before Jest 30.1, a concurrent test has no `beforeEach` and no `afterEach`.
    return runWithoutHooks({ type: 'test', parent: test.parent }, run)
  })
}

function runInTry(run: () => unknown, context: object): unknown {
  const current = tries.get(context)
  return current ? layers.run(current, run) : run()
}

async function runWithoutHooks(current: Try, run: () => unknown): Promise<void> {
  try {
    await layers.run(current, run)
    await layers.end(current)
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
