import type { Container } from '../container/container.ts'
import { ApplicationError } from '../errors.ts'
import type { AppState, Layer } from '../layers/layer.ts'
import { readLayers, throwAmbiguous, writableLayer } from '../layers/layers.ts'
import { runtime } from '../state.ts'

/**
 * The application that facades mean for this caller: that of `app.run`, of the test, or of the process.
 * Most callers need only its container, and so do not depend on the application, which depends on them.
 */
export function currentContainer(): Container | undefined {
  return findApp((tests) => throwAmbiguous('of which at least one has an application of its own', tests))
}

/** As {@link currentContainer}, for callers that can do without one. */
export function currentContainerIfCertain(): Container | undefined {
  return findApp(() => undefined)
}

function findApp(whenAmbiguous: (tests: readonly Layer[]) => undefined): Container | undefined {
  const own = runtime.contexts.getStore()?.app
  const app = isOpen(own) ? own : readLayers(({ app }) => (isOpen(app) ? app : undefined), whenAmbiguous)
  return app as (AppState & Container) | undefined
}

function isOpen(app: AppState | undefined): boolean {
  return app !== undefined && app.state !== 'closed'
}

/** Points the facades at `app`, for the caller's test or else for the process. */
export function setCurrentApp(app: AppState | undefined, layer = writableLayer('an application')): void {
  // Async contexts inside the previous application's `run` keep that application, so facades must now read the context.
  if (layer.app !== app && isOpen(layer.app)) runtime.contextual = true
  layer.app = app
  runtime.revision++
}

export function noApplicationError(subject: string): ApplicationError {
  return new ApplicationError(
    'E_NO_APPLICATION',
    `${subject} needs an application, and none is running. Call \`await createApp({ providers })\` first, and ` +
      'do not use it after `app.shutdown()`. In a test, a fake, a mock or a swap needs no application.' +
      endedOwnerHint(runtime.lastAppOwner),
  )
}

/** The hint for a test helper that caches an application, and so works only in the first test that calls it. */
export function endedOwnerHint(owner: Layer['kind'] | undefined): string {
  if (owner === undefined) return ''
  return (
    ` An earlier ${owner} owned the application that it created, which was shut down when that ${owner} ended. ` +
    'If a helper such as getApp() remembers that one, let it create one for each test, or first call it in a ' +
    'beforeAll that covers all of its tests, or in a setup file.'
  )
}
