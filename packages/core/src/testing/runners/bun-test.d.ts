// The parts of `bun:test` that we use. Bun's own types would change Node's for the whole package.
declare module 'bun:test' {
  type AddHook = (hook: () => unknown) => void
  type AddAroundHook = (hook: (run: () => Promise<void>) => Promise<void>) => void

  export const beforeAll: AddHook, afterAll: AddHook, beforeEach: AddHook, afterEach: AddHook
  /** Older versions lack these two. */
  export const aroundAll: AddAroundHook | undefined, aroundEach: AddAroundHook | undefined
  export const mock: { module(id: string, factory: () => object): void }
}
