import type { Key, Token } from '@facade/core'
import { currentApp, isOptionalToken, optionalService, resolveService } from '@facade/core/support'
import type { Job, JobContext } from './job.ts'

type KeysOf<Services> = { readonly [Index in keyof Services]: Key<Services[Index]> }

/** The `static inject` that a job's class needs, to match the parameters of its `handle`. */
export type InjectionOf<J extends Job<unknown>> =
  Parameters<J['handle']> extends [unknown, unknown, ...unknown[]]
    ? Parameters<J['handle']> extends [unknown, ...infer Services]
      ? { readonly inject: readonly [...KeysOf<Services>, ...unknown[]] | KeysOf<Services> }
      : unknown
    : unknown

/** Calls `handle` with the services in the class's `static inject`, from the current scope. */
export function callHandle(job: Job<unknown>, context: JobContext): unknown {
  const { inject } = job.constructor as { inject?: unknown }
  if (!Array.isArray(inject)) return job.handle(context)
  return job.handle(context, ...(inject.map(serviceOf) as never[]))
}

/** Resolves an injected service. With no application, as in a test, only swapped and faked services are found. */
function serviceOf(key: Key): unknown {
  const app = currentApp()
  if (app) return app.make(key)
  const token = key as Token<unknown>
  return isOptionalToken(token) ? optionalService(token.optional) : resolveService(key)
}
