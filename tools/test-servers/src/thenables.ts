import { runInNewContext } from 'node:vm'

// oxlint-disable-next-line typescript/no-explicit-any -- it stands in wherever a type asks for a promise
type Defer = (work: () => unknown) => any

/** Like an ORM's query: it has nothing but `then`, does its work only when that is called, and only once. */
export const lazy: Defer = (work) => {
  let hasRun = false
  return {
    // oxlint-disable-next-line unicorn/no-thenable -- being one is its purpose
    then(resolve: (value: unknown) => void, reject: (error: unknown) => void) {
      if (hasRun) throw new Error('The query was already executed.')
      hasRun = true
      new Promise((settle) => settle(work())).then(resolve, reject)
    },
  }
}

/** A promise that is no `instanceof Promise`, as Node's own are inside Jest. */
export const foreign: Defer = runInNewContext('async (work) => work()')

/** Rows for `test.each`. */
export const thenables: [string, Defer][] = [
  ['a lazy thenable', lazy],
  ['a promise of another realm', foreign],
]

/** The driver, with each of the named methods answering through `defer`. */
export function deferring<Driver extends object>(driver: Driver, methods: string[], defer: Defer): Driver {
  return new Proxy(driver, {
    get(_, name) {
      const member: unknown = Reflect.get(driver, name)
      if (typeof member !== 'function') return member
      const call = member.bind(driver)
      return methods.includes(name as string) ? (...args: unknown[]) => defer(() => call(...args)) : call
    },
  })
}
