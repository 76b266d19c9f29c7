import { ContainerError, type Application } from '@facade/core'
import { show } from '@facade/core/support'
import type { ModuleRef, ModulesContainer } from '@nestjs/core'

const SCOPED_ADVICE =
  'Nest builds a request-scoped or transient provider asynchronously, so get such a one with ' +
  'await App.make(ModuleRef).resolve(key, undefined, { strict: false }).'

/** Finds a class or a string among the providers of all of Nest's modules, whether or not they are exported. */
export function nestFallback(
  app: Application,
  modules: ModulesContainer,
  moduleRef: ModuleRef,
): (key: object | string) => unknown {
  return (key) => {
    if (typeof key === 'object') return undefined
    const token = key as Parameters<ModuleRef['get']>[0]
    // Looked for here, because `moduleRef.get` throws for each of the many classes that are not Nest's.
    const provider = [...modules.values()]
      .findLast(({ providers }) => providers.has(token))
      ?.providers.get(token)
    if (!provider) return undefined

    // Until it has constructed a class, Nest hands out an empty object in its place.
    if (app.state === 'starting' && provider.metatype && provider.initTime === undefined)
      throw unavailable(
        key,
        `Nest has not constructed it yet. Use it in onModuleInit(), or later. ${SCOPED_ADVICE}`,
      )
    try {
      return moduleRef.get<unknown>(token, { strict: false })
    } catch (cause) {
      throw unavailable(key, SCOPED_ADVICE, { cause })
    }
  }
}

function unavailable(key: object | string, reason: string, options?: ErrorOptions): ContainerError {
  const name = typeof key === 'function' ? key.name : show(key)
  return new ContainerError('E_BINDING_MISSING', `Cannot resolve Nest's provider ${name}. ${reason}`, options)
}
