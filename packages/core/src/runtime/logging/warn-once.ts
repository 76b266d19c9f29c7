import { currentContainerIfCertain } from '../application/current.ts'
import { untracked } from '../container/build-dependencies.ts'
import { processWide } from '../copies/process-wide.ts'
import { replacementOf } from '../facade/services.ts'
import { dismissAmbiguity } from '../layers/layers.ts'
import { runtime } from '../state.ts'
import { log, loggerKey } from './logger.ts'

/** Bounds the memory for given warnings, whose text may include names from a request. */
const MAX_WARNINGS = 1000

/** Logs a warning once for each application or faked log, so that what a test sees does not depend on other tests. */
export function warnOnce(message: string): void {
  // A driver that warns while it is built does not depend on the log, and must not be built anew when that is faked.
  untracked(() => {
    const byLogOwner = processWide('@facade/core:warnings', () => new WeakMap<object, Set<string>>())
    const reader = currentLogOwner()
    const given = byLogOwner.get(reader) ?? new Set()
    if (given.has(message) || given.size >= MAX_WARNINGS) return
    byLogOwner.set(reader, given.add(message))
    log('warn', message)
  })
}

function currentLogOwner(): object {
  try {
    return (replacementOf(loggerKey) as object | undefined) ?? currentContainerIfCertain() ?? runtime
  } catch (error) {
    // The caller could belong to any of several tests.
    dismissAmbiguity(error)
    return runtime
  }
}
