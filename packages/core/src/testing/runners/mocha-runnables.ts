// Mocha's hooks cannot wrap a test, and an `afterEach` that throws cancels the tests after it. So we wrap
// `Runnable#run`, through which every test and hook passes, and which reports its result.

import { AsyncResource } from 'node:async_hooks'
import { verifyMocks } from '../mocks/install.ts'
import { LayerTree } from './layer-tree.ts'

export interface Context {
  /** The hook that is running. */
  readonly test: Runnable
  readonly currentTest?: Runnable
}

interface Runnable {
  readonly type: 'test' | 'hook'
  readonly parent: Suite
  readonly title: string
  readonly ctx: Context
  readonly state?: 'passed' | 'failed' | 'pending'
  isPending(): boolean
  run(this: Runnable, done: (error?: unknown) => void): void
  /** On a hook: fails its test, and lets the run go on. */
  error(error: unknown): void
  timeout(milliseconds: number): void
}

interface Suite {
  readonly type?: undefined
  readonly parent?: Suite
  readonly title: string
  readonly suites: readonly Suite[]
  getHooks(type: 'beforeEach' | 'afterEach'): Runnable[]
  afterAll(title: string, hook: (this: Context) => unknown): void
  afterEach(title: string, hook: (this: Context) => unknown): void
}

const layers = new LayerTree<Suite | Runnable>(({ type, parent, title }) => ({
  name: title,
  kind: type === 'test' ? 'test' : 'suite',
  parent,
}))
/** The root suites and the prototype that we have dealt with. In parallel and watch mode, a process has many roots. */
const prepared = new WeakSet<object>()
const ownHooks = new WeakSet<Runnable>()

/** Gives each suite and each test a layer. `hook` is a `before` hook of the root suite. */
export function isolateSuites(hook: Runnable): void {
  let root = hook.parent
  while (root.parent) root = root.parent
  if (prepared.has(root)) return
  prepared.add(root)

  wrapRun(Object.getPrototypeOf(Object.getPrototypeOf(hook)) as Runnable)
  endAfterAll(root)
  root.afterEach('end of the test', endTest)
  ownHooks.add(root.getHooks('afterEach').at(-1)!)
}

function endAfterAll(suite: Suite): void {
  suite.afterAll('end of the suite', function () {
    this.test.timeout(0)
    return layers.end(suite)
  })
  suite.suites.forEach(endAfterAll)
}

function wrapRun(prototype: Runnable): void {
  if (prepared.has(prototype)) return
  prepared.add(prototype)
  // oxlint-disable-next-line typescript/unbound-method -- called with its `this` below
  const { run } = prototype
  prototype.run = function (done) {
    if (ownHooks.has(this)) return run.call(this, done)
    // Bound, so that Mocha does not carry this layer on to whatever it runs next.
    const finish = AsyncResource.bind((error?: unknown) => {
      if (error || this.type === 'hook' || this.isPending()) done(error)
      else void verifyTest(this).then(() => done(), done)
    })
    layers.run(ownerOf(this), () => run.call(this, finish))
  }
}

function ownerOf(runnable: Runnable): Suite | Runnable {
  if (runnable.type === 'test') return runnable
  const { parent, ctx } = runnable
  const isForEach = [...parent.getHooks('beforeEach'), ...parent.getHooks('afterEach')].includes(runnable)
  return (isForEach && ctx.currentTest) || parent
}

/** Mocha reports a test before its `afterEach` hooks, which still need its fakes. If it has none, it can end now. */
async function verifyTest(test: Runnable): Promise<void> {
  for (let suite: Suite | undefined = test.parent; suite; suite = suite.parent) {
    if (suite.getHooks('afterEach').some((hook) => !ownHooks.has(hook)))
      return verifyMocks(layers.layerOf(test))
  }
  await layers.end(test)
}

async function endTest(this: Context): Promise<void> {
  const { test: hook, currentTest: test } = this
  // A hook that times out would cancel the run, and a shutdown has limits of its own.
  hook.timeout(0)
  if (test?.state === 'passed') await layers.end(test).catch((error: unknown) => hook.error(error))
  else if (test) await layers.abandon(test)
}
