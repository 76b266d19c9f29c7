import { Application, type AppOptions } from './application.ts'

/** An application whose providers have registered, so that its facades work. */
export interface PreparedApp {
  readonly app: Application
  /** Boots the providers. A second call only waits for the first. */
  boot(): Promise<void>
  /** Drains the providers ahead of `app.shutdown()`, which reports any failure. Services work until then. */
  drain(): Promise<void>
}

/** `createApp` in steps, for a framework that has a life cycle of its own. */
export async function prepareApp(options: AppOptions): Promise<PreparedApp> {
  const app = await Application.start(options, { bootsLater: true })
  let booting: Promise<void> | undefined
  return { app, boot: () => (booting ??= app.boot()), drain: () => app.drain() }
}
