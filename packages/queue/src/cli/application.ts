import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Application } from '@facade/core'
import { currentApp } from '@facade/core/support'
import { UsageError } from './arguments.ts'

/** Imports the user's module, and finds the application that it exports or has started. */
export async function loadApplication(file: string): Promise<Application> {
  const path = resolve(file)
  if (!existsSync(path)) throw new UsageError(`There is no file ${path}.`)
  const module = (await import(pathToFileURL(path).href).catch((error: NodeJS.ErrnoException) => {
    if (error?.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error
    throw new UsageError(`${error.message}. Compile it first, or set NODE_OPTIONS='--import tsx'.`)
  })) as { default?: unknown }
  // CommonJS that was compiled from `export default` has it one level down.
  const exported = (module.default as { default?: unknown } | undefined)?.default ?? module.default
  const made: unknown = await (typeof exported === 'function' ? exported() : exported)
  const app = isApplication(made) ? made : currentApp()
  if (app) return app
  throw new UsageError(
    `${file} starts no application. End it with: export default createApp({ ... }), ` +
      'or in CommonJS: module.exports = createApp({ ... })',
  )
}

function isApplication(value: unknown): value is Application {
  const { shutdown, scope } = Object(value) as Partial<Application>
  return typeof shutdown === 'function' && typeof scope === 'function'
}
