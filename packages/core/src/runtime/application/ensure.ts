import { processWide } from '../copies/process-wide.ts'
import { log } from '../logging/logger.ts'
import { runtime } from '../state.ts'
import { Application, type AppOptions } from './application.ts'
import { currentApp } from './current-app.ts'
import { HotReload } from './hot-reload.ts'

/** The options of each application's first `ensureApp` call. They are dropped after the warning of ignored options. */
const firstOptions = processWide('@facade/core:options', () => new WeakMap<Application, AppOptions>())

/**
 * Gives the current application, and creates it if there is none. Every bundle of a process may call it.
 *
 * With `NODE_ENV=development`, a call from code that was loaded anew puts its providers and config in place of the
 * earlier ones. The application and its open drivers stay the same.
 *
 * @example
 * export const app = await ensureApp({ providers: [CacheServiceProvider], config })
 */
export async function ensureApp(options: AppOptions = {}): Promise<Application> {
  const app = currentApp()
  if (!app) return start(options)
  // The caller is one of the application's providers or jobs. Waiting for a start, a reload or a shutdown would
  // deadlock.
  if (runtime.contexts.getStore()?.app === app) return app
  if (app.state === 'stopping') return app.shutdown().then(() => ensureApp(options))

  if (!app.hotReload) warnOfIgnored(app, options)
  else if (app.hotReload.accept(options)) {
    const startAnew = () => ensureApp(options)
    app.ready = app.ready.then(() => (app.state === 'running' ? app.reload(options) : startAnew()), startAnew)
  }
  return app.ready
}

async function start(options: AppOptions): Promise<Application> {
  const hotReload = process.env.NODE_ENV === 'development' ? new HotReload(options) : undefined
  const starting = Application.start(options, { hotReload })
  const app = currentApp()
  if (app) firstOptions.set(app, options)
  return starting
}

/** Reloaded classes cannot be compared, so this warns only of more providers, or of a new config section. */
function warnOfIgnored(app: Application, { providers = [], config = {} }: AppOptions): void {
  const first = firstOptions.get(app)
  if (!first) return
  const hasMoreProviders = providers.length > (first.providers?.length ?? 0)
  if (!hasMoreProviders && Object.keys(config).every((section) => section in (first.config ?? {}))) return
  firstOptions.delete(app)
  log(
    'warn',
    'ensureApp() was given providers or config that its first call lacked, and they are not used. ' +
      'Call it in one module, and import that everywhere.',
  )
}
