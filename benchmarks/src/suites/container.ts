import { expectResult, type Contender, type Work } from '../work.ts'

// Root needs Left and Right, and each of those needs a Leaf of its own: five objects.
class Leaf {
  readonly size = 1
}
class Branch {
  readonly size: number
  constructor(leaf: Leaf) {
    this.size = 1 + leaf.size
  }
}
class Left extends Branch {}
class Right extends Branch {}
class Root {
  readonly size: number
  constructor(left: Branch, right: Branch) {
    this.size = 1 + left.size + right.size
  }
}

interface Resolvers {
  singleton(): Leaf
  graph(): Root
}

// Each container holds a dozen singletons, and the one that is asked for was registered in the middle.
const SINGLETONS = Array.from({ length: 12 }, (_, index) => `service${index}`)

const containers: Record<string, () => Promise<Resolvers>> = {
  async Facade() {
    const { createApp } = await import('@facade/core')
    const app = await createApp()
    for (const name of SINGLETONS) app.singleton(name, Leaf)
    Object.assign(Branch, { inject: [Leaf] })
    Object.assign(Root, { inject: [Left, Right] })
    return { singleton: () => app.make<Leaf>('service6'), graph: () => app.make(Root) }
  },

  async 'typed-inject'() {
    const { createInjector, Scope } = await import('typed-inject')
    const withSingletons = SINGLETONS.reduce(
      (injector, name) => injector.provideClass(name as 'service6', Leaf),
      createInjector().provideClass('service6', Leaf),
    )
    const injector = withSingletons
      .provideClass('leaf', Leaf, Scope.Transient)
      .provideClass('left', Object.assign(Left, { inject: ['leaf'] as const }), Scope.Transient)
      .provideClass('right', Object.assign(Right, { inject: ['leaf'] as const }), Scope.Transient)
      .provideClass('root', Object.assign(Root, { inject: ['left', 'right'] as const }), Scope.Transient)
    return { singleton: () => injector.resolve('service6'), graph: () => injector.resolve('root') }
  },

  async inversify() {
    const { Container, decorate, inject, injectable } = await import('inversify')
    const container = new Container()
    for (const Class of [Leaf, Left, Right, Root]) decorate(injectable(), Class)
    for (const Class of [Left, Right]) decorate(inject(Leaf), Class, 0)
    decorate(inject(Left), Root, 0)
    decorate(inject(Right), Root, 1)
    for (const name of SINGLETONS) container.bind(name).to(Leaf).inSingletonScope()
    for (const Class of [Leaf, Left, Right, Root]) container.bind<unknown>(Class).toSelf()
    return { singleton: () => container.get('service6'), graph: () => container.get(Root) }
  },

  async awilix() {
    const { asClass, createContainer, InjectionMode } = await import('awilix')
    const container = createContainer({ injectionMode: InjectionMode.CLASSIC })
    for (const name of SINGLETONS) container.register(name, asClass(Leaf).singleton())
    container.register({
      leaf: asClass(Leaf),
      left: asClass(Left),
      right: asClass(Right),
      root: asClass(Root),
    })
    return { singleton: () => container.resolve('service6'), graph: () => container.resolve('root') }
  },

  async tsyringe() {
    await import('reflect-metadata')
    const { container, injectable } = await import('tsyringe')
    for (const [Class, parameters] of parameterTypes()) {
      Reflect.defineMetadata('design:paramtypes', parameters, Class)
      injectable()(Class)
    }
    for (const name of SINGLETONS) container.registerSingleton(name, Leaf)
    return { singleton: () => container.resolve('service6'), graph: () => container.resolve(Root) }
  },
}

/** What the compiler would emit for decorators. */
function parameterTypes(): [new (...args: never[]) => unknown, unknown[]][] {
  return [
    [Leaf, []],
    [Left, [Leaf]],
    [Right, [Leaf]],
    [Root, [Left, Right]],
  ]
}

function synchronous(setUp: () => Promise<Resolvers>, what: keyof Resolvers, size: number): Contender {
  return async () => {
    const resolvers = await setUp()
    const resolve = resolvers[what]
    expectResult(resolve() === resolve(), what === 'singleton')
    return {
      run(operations) {
        let total = 0
        for (let done = 0; done < operations; done++) total += resolve().size
        expectResult(total, operations * size)
      },
    }
  }
}

/** Its container is asynchronous. */
function adonis(what: keyof Resolvers, size: number): Contender {
  return async () => {
    const { Container } = await import('@adonisjs/fold')
    const container = new Container<Record<string, Leaf>>()
    for (const name of SINGLETONS) container.singleton(name, () => new Leaf())
    for (const [Class, dependencies] of parameterTypes())
      Object.assign(Class, { containerInjections: { _constructor: { dependencies } } })
    const resolve = what === 'singleton' ? () => container.make('service6') : () => container.make(Root)
    return {
      async run(operations) {
        let total = 0
        for (let done = 0; done < operations; done++) total += (await resolve()).size
        expectResult(total, operations * size)
      },
    }
  }
}

function work(title: string, what: keyof Resolvers, size: number, operations: number): Work {
  const entries = Object.entries(containers).map(
    ([name, setUp]) => [name, synchronous(setUp, what, size)] as const,
  )
  const contenders = { ...Object.fromEntries(entries), '@adonisjs/fold': adonis(what, size) }
  // The resolver takes one path for every call, and gives up inversify's speed for that.
  return { title, unit: 'ns', operations, contenders, targets: [{ against: ['awilix'], atLeast: 1 }] }
}

export const works: Work[] = [
  work('Resolve a singleton', 'singleton', 1, 1_000_000),
  work('Build a graph of 5 transients', 'graph', 5, 100_000),
]
