import { ConfigError, type AppOptions } from '@facade/core'
import {
  brand,
  invalidArgument,
  isPlainObject,
  knownOptions,
  prepareApp,
  warnOfUnknownOptions,
} from '@facade/core/support'
import { ModuleRef, ModulesContainer } from '@nestjs/core'
import { nestFallback } from './fallback.ts'
import { LifeCycle } from './life-cycle.ts'

/** A string or a symbol says nothing about its provider, so it is let through for any parameter. */
type Injected<Tokens> = {
  -readonly [I in keyof Tokens]: Tokens[I] extends abstract new (...args: never) => infer Provider
    ? Provider
    : never
}

export interface FacadeAsyncOptions<Tokens extends readonly unknown[] = readonly unknown[]> {
  /** The modules that export what `inject` names. */
  imports?: readonly unknown[] | undefined
  inject?: Tokens | undefined
  /** Gets the providers of `inject`, and gives the options of `createApp`. */
  useFactory(...providers: NoInfer<Injected<Tokens>>): AppOptions | Promise<AppOptions>
}

const ASYNC_OPTIONS = knownOptions<FacadeAsyncOptions>('FacadeModule.forRootAsync()', {
  imports: true,
  inject: true,
  useFactory: true,
})

/**
 * Starts and stops an application with Nest's, and gives it Nest's providers. Import it once, in the root module.
 *
 * @example
 * imports: [FacadeModule.forRoot({ providers: [CacheServiceProvider], config })]
 */
export class FacadeModule {
  static {
    brand(this, '@facade/nest:FacadeModule')
  }

  /** Takes the options of `createApp`. */
  static forRoot(options: AppOptions = {}): { module: typeof FacadeModule } {
    return FacadeModule.forRootAsync({ useFactory: () => options })
  }

  /**
   * As `forRoot`, with options that depend on Nest's providers.
   *
   * @example
   * FacadeModule.forRootAsync({ inject: [ConfigService], useFactory: (env) => ({ providers, config: configOf(env) }) })
   */
  static forRootAsync<const Tokens extends readonly unknown[] = []>(
    options: FacadeAsyncOptions<Tokens>,
  ): { module: typeof FacadeModule } {
    if (typeof options?.useFactory !== 'function')
      throw invalidArgument('FacadeModule.forRootAsync() takes { imports, inject, useFactory }.')
    warnOfUnknownOptions(options, ASYNC_OPTIONS)
    return defineModules(options as unknown as FacadeAsyncOptions<never[]>)
  }
}

/** With `FacadeModule`, one of the two modules that stand at the ends of Nest's order of hooks. */
class FacadeCoreModule {}

function defineModules(options: FacadeAsyncOptions<never[]>) {
  const hooks = {
    provide: 'facade:hooks',
    inject: [LifeCycle],
    useFactory: (cycle: LifeCycle) => cycle.hooks(),
  }
  const lifeCycle = {
    provide: LifeCycle,
    inject: [ModulesContainer, ModuleRef, ...(options.inject ?? [])],
    async useFactory(modules: ModulesContainer, moduleRef: ModuleRef, ...providers: never[]) {
      moveToEnds(modules)
      const prepared = await prepareApp(checkAppOptions(await options.useFactory(...providers)))
      prepared.app.fallback(nestFallback(prepared.app, modules, moduleRef))
      return new LifeCycle(prepared)
    },
  }
  const core = {
    module: FacadeCoreModule,
    imports: options.imports ?? [],
    providers: [lifeCycle, hooks],
    exports: [LifeCycle],
  }
  return { module: FacadeModule, imports: [core], providers: [hooks] }
}

/**
 * Nest runs hooks in the order of the modules' distances from the root, so an imported module is never both first
 * and last, and which end stops first depends on Nest's version. With a module at each end, one of ours always is.
 */
function moveToEnds(modules: ModulesContainer): void {
  for (const [Class, distance] of [
    [FacadeCoreModule, Infinity],
    [FacadeModule, -Infinity],
  ] as const) {
    const found = [...modules.values()].filter(({ metatype }) => metatype === Class)
    if (found.length > 1) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        'FacadeModule is imported more than once. Import it in the root module alone: facades work in every module.',
      )
    }
    found[0]!.distance = distance
  }
}

/** The value is not shown: it may hold a password. */
function checkAppOptions(options: AppOptions): AppOptions {
  if (isPlainObject(options)) return options
  throw invalidArgument(
    'FacadeModule needs the options of createApp(): an object such as { providers, config }.',
  )
}
