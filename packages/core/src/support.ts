// What a service package, a driver or a fake is built from. The first-party ones use nothing else.

export { currentApp } from './runtime/application/current-app.ts'
export { prepareApp, type PreparedApp } from './runtime/application/prepare.ts'
export type { TraceHeaders } from './services/channels/messages.ts'
export { OperationChannel, wrapOperation } from './services/channels/operation-channel.ts'
export { validTraceHeaders } from './services/channels/trace-headers.ts'
export { matchesStored } from './testing/comparison/stored.ts'
export { declareConfig } from './runtime/config/sections.ts'
export { nameService } from './runtime/container/container.ts'
export { isOptionalToken } from './runtime/container/key.ts'
export { isClass, type Constructible, type Injected } from './runtime/container/recipe.ts'
export { withoutContext } from './runtime/context/context.ts'
export { decodeContext, encodeContext, restoreContext } from './runtime/context/stored.ts'
export { brand } from './runtime/copies/brand.ts'
export { isInstanceOf, isSameClass } from './runtime/copies/classes.ts'
export { looksMinified } from './runtime/copies/names.ts'
export { processWide } from './runtime/copies/process-wide.ts'
export { millisecondsUntil, toMilliseconds } from './runtime/time/duration.ts'
export { invalidArgument, messageOf } from './runtime/errors.ts'
export { dismissAmbiguity } from './runtime/layers/layers.ts'
export { outlivedTests, ownedByTest, type TestOwnership } from './services/ownership.ts'
export { guardStrayCall } from './services/drivers/stray-calls.ts'
export { matches } from './testing/comparison/difference.ts'
export { followMocks } from './testing/mocks/handles.ts'
export { hasHiddenState, sourcesOf } from './deprecated.ts'
export { isMatcher } from './testing/comparison/matchers.ts'
export { record } from './testing/comparison/record.ts'
export { Recording } from './testing/comparison/recording.ts'
export { unmocked } from './testing/mocks/targets.ts'
export type { AlsoAccepted, HandleClass } from './testing/mocks/types.ts'
export {
  warnOfIgnoredMembers,
  warnOfIgnoredTaskOptions,
  warnOfMisspeltMembers,
} from './services/classes/members.ts'
export { queuedOptionsOf, shouldQueue } from './services/classes/static-queued.ts'
export { withKnownOptions } from './runtime/options/driver-options.ts'
export {
  checkOptions,
  knownOptions,
  warnOfUnknownOptions,
  type KnownOptions,
} from './runtime/options/known-options.ts'
export { readBoolean, readNumber, unlessBlank } from './runtime/options/settings.ts'
export {
  checkPriority,
  knownTaskOptions,
  mergeTaskOptions,
  readTaskOptions,
  type TaskSettings,
} from './services/tasks/options.ts'
export { warnOnce } from './runtime/logging/warn-once.ts'
export {
  assertionError,
  assertTally,
  listLines,
  traceAssertions,
  verdictOf,
  type Tally,
  type Verdict,
} from './testing/assertions/assertions.ts'
export type { ConformanceCase } from './testing/conformance.ts'
export { BuiltDriver } from './services/drivers/built-driver.ts'
export { DriverManager, type DriverManagerOptions } from './services/drivers/driver-manager.ts'
export {
  enclosingTransaction,
  heldCalls,
  holdCalls,
  sendAfterCommit,
  withoutHolding,
  type HeldCall,
} from './services/tasks/held-calls.ts'
export { localeTagOf, preferredLocaleOf } from './services/locales.ts'
export { log, loggerKey, report, type Logger, type ReportLevel } from './runtime/logging/logger.ts'
export { warnOfMinifiedNames } from './services/classes/minified-names.ts'
export { missingPeer } from './services/drivers/peers.ts'
export { PendingWork } from './runtime/time/pending-work.ts'
export { retryAfterOf } from './services/drivers/retry-after.ts'
export { redactUrl } from './services/drivers/secrets.ts'
export {
  followFake,
  optionalService,
  outlivedReplacementOf,
  replacementOf,
  resolveService,
} from './runtime/facade/services.ts'
export { waitsOf, type ExponentialBackoff } from './services/tasks/backoff.ts'
export { checkStoredFormat, type StoredFormat } from './services/tasks/stored-format.ts'
export { findTask, pushTask, queueKey, registerTask } from './services/tasks/tasks.ts'
export type { Task, TaskContext, TaskOptions, TaskQueue } from './services/tasks/tasks.ts'
export { sleep, waitFor, withTimeout, type WaitLimits } from './runtime/time/wait.ts'
export {
  atEndOfTick,
  isTimerDelay,
  MAX_TIMER_DELAY,
  onTimeTravel,
  realTimers,
  startFakeTimer,
  startTimer,
  withRealTimers,
  type Timer,
  type TimerClock,
} from './runtime/time/clock.ts'
export { assertNoneUnderWay, noteUnderWay, type CallUnderWay } from './testing/assertions/under-way.ts'
export { isBlank, isPlainObject, isThenable, show } from './runtime/values.ts'
