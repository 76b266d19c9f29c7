import type { Application } from './application.ts'
import { currentContainer } from './current.ts'

/** The application that facades mean for this caller: that of `app.run`, of the test, or of the process. */
export function currentApp(): Application | undefined {
  return currentContainer() as Application | undefined
}
