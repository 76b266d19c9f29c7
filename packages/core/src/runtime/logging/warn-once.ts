import { currentContainerIfCertain } from '../application/current.ts'
import { untracked } from '../container/build-dependencies.ts'
import { processWide } from '../copies/process-wide.ts'
import { replacementOf } from '../facade/services.ts'
import { dismissAmbiguity } from '../layers/layers.ts'
import { runtime } from '../state.ts'
import { log, loggerKey } from './logger.ts'

/** The names in a warning may come from a request, so there must be an end to them. */
const MAX_WARNINGS = 1000

/** Logs a warning once for each application or faked log, so that what a test sees does not depend on other tests. */
export function warnOnce(message: string): void {
  // A driver that warns while it is built does not depend on the log, and must not be built anew when that is faked.
  untracked(() => {
    const byReader = processWide('@facade/core:warnings', () => new WeakMap<object, Set<string>>())
    const reader = currentReader()
    const given = byReader.get(reader) ?? new Set()
    if (given.has(message) || given.size >= MAX_WARNINGS) return
    byReader.set(reader, given.add(message))
    log('warn', message)
  })
}

function currentReader(): object {
  try {
    return (replacementOf(loggerKey) as object | undefined) ?? currentContainerIfCertain() ?? runtime
  } catch (error) {
    // The caller could belong to any of several tests.
    dismissAmbiguity(error)
    return runtime
  }
}
