import type { PreparedApp } from '@facade/core/support'

/** The hooks of Nest that the application follows. */
export interface Hooks {
  onModuleInit(): Promise<void>
  onModuleDestroy(): Promise<void>
  onApplicationShutdown(): Promise<void>
}

/** Boots and drains the application ahead of all of Nest's providers, and closes it after them. */
export class LifeCycle {
  readonly #prepared: PreparedApp
  #openModules = 0

  constructor(prepared: PreparedApp) {
    this.#prepared = prepared
  }

  /** For one module. The first module that Nest calls boots and drains, and the last one shuts down. */
  hooks(): Hooks {
    const prepared = this.#prepared
    this.#openModules++
    return {
      onModuleInit: () => prepared.boot(),
      onModuleDestroy: () => prepared.drain(),
      onApplicationShutdown: async () => {
        if (--this.#openModules === 0) await prepared.app.shutdown()
      },
    }
  }
}
