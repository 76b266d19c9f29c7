import { createApp, Facade, type Application } from '@facade/core'
import { isolate } from '@facade/core/testing'
import { expectResult, type Contender, type Work } from '../work.ts'

type Method = `m${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11}`
type Service = Record<Method, (value: number) => number>

// Twelve classes with a method each, so that code shared by all facades meets as many shapes as in an application.
// oxfmt-ignore
const classes = [
  class { calls = 0; m0(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m1(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m2(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m3(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m4(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m5(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m6(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m7(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m8(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m9(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m10(value: number) { this.calls++; return value + 1 } },
  class { calls = 0; m11(value: number) { this.calls++; return value + 1 } },
] as unknown as (new () => Service)[]

type Loop = (targets: Service[]) => (operations: number) => void

/** Twelve handlers, called in turn as a router would. Each makes one call, always to the same target. */
const throughHandlers: Loop = (targets) => {
  const [a, b, c, d, e, f, g, h, i, j, k, l] = targets
  // oxfmt-ignore
  const handlers: ((value: number) => number)[] = [
    (value) => a!.m0(value), (value) => b!.m1(value), (value) => c!.m2(value), (value) => d!.m3(value),
    (value) => e!.m4(value), (value) => f!.m5(value), (value) => g!.m6(value), (value) => h!.m7(value),
    (value) => i!.m8(value), (value) => j!.m9(value), (value) => k!.m10(value), (value) => l!.m11(value),
  ]
  return (operations) => {
    let value = 0
    for (let done = 0; done < operations; done += 12) for (const handler of handlers) value = handler(value)
    expectResult(value, operations)
  }
}

/** The twelve calls in a row. Here the compiler inlines a direct call, and nothing of it is left. */
const inOneLoop: Loop = (targets) => {
  const [a, b, c, d, e, f, g, h, i, j, k, l] = targets
  return (operations) => {
    let value = 0
    for (let done = 0; done < operations; done += 12) {
      value = f!.m5(e!.m4(d!.m3(c!.m2(b!.m1(a!.m0(value))))))
      value = l!.m11(k!.m10(j!.m9(i!.m8(h!.m7(g!.m6(value))))))
    }
    expectResult(value, operations)
  }
}

function throughFacades(loopOver: Loop, enter: (app: Application, loop: () => void) => unknown): Contender {
  return async () => {
    const app = await createApp()
    for (const Class of classes) app.singleton(Class)
    const loop = loopOver(classes.map((Class) => class extends Facade(Class) {}))
    return { run: (operations) => enter(app, () => loop(operations)) }
  }
}

/** The usual way to write a facade in JavaScript. */
const bindingProxy =
  (loopOver: Loop): Contender =>
  () => {
    const instances = new Map(classes.map((Class) => [Class, new Class()]))
    const proxies = classes.map(
      (Class) =>
        new Proxy({} as Service, {
          get(_, name: Method) {
            const service = instances.get(Class)!
            const member = service[name]
            return typeof member === 'function' ? member.bind(service) : member
          },
        }),
    )
    return { run: loopOver(proxies) }
  }

const inContext = (title: string, enter: Parameters<typeof throughFacades>[1]): Work => ({
  title,
  unit: 'ns',
  operations: 2_400_000,
  contenders: {
    Facade: throughFacades(throughHandlers, enter),
    'binding Proxy': bindingProxy(throughHandlers),
  },
  targets: [{ against: ['binding Proxy'], atLeast: 1 }],
})

const plain = (title: string, loopOver: Loop): Work => ({
  title,
  unit: 'ns',
  operations: 4_800_000,
  contenders: {
    Facade: throughFacades(loopOver, (_, loop) => loop()),
    'direct call': () => ({ run: loopOver(classes.map((Class) => new Class())) }),
    'binding Proxy': bindingProxy(loopOver),
  },
  targets: [
    { against: ['direct call'], atLeast: 1 / 2.5 },
    { against: ['binding Proxy'], atLeast: 3 },
  ],
})

export const works: Work[] = [
  plain('Facade call', throughHandlers),
  plain('Facade call, in a tight loop', inOneLoop),
  inContext('Facade call in `app.scope`', (app, loop) => app.scope(loop)),
  inContext('Facade call in `isolate`', (_, loop) => isolate(loop)),
]
