import { warnOfIgnoredMembers, warnOfIgnoredTaskOptions, warnOfMisspeltMembers } from '@facade/core/support'
import type { Job, JobClass } from './job.ts'
import { PUSH_OPTIONS } from './push-options.ts'

const STATICS = Object.keys({
  jobName: true,
  tries: true,
  backoff: true,
  timeout: true,
  priority: true,
  queue: true,
  connection: true,
} satisfies Record<Exclude<keyof typeof Job, 'prototype' | 'dispatch'>, true>)

const HOOKS = Object.keys({ failed: true, uniqueId: true, middleware: true } satisfies Record<
  Exclude<keyof Job, 'data' | 'handle'>,
  true
>)

/** Settings that jobs have in Laravel, and not here. */
const UNSUPPORTED = [
  'afterCommit',
  'deleteWhenMissingModels',
  'failOnTimeout',
  'maxExceptions',
  'retryUntil',
  'uniqueFor',
]

const passDelay = () => 'Pass it as an option: dispatch(data, { delay }).'
const noSuchSetting = () => `The settings of a job are ${STATICS.join(', ')}.`

/** Warns of the statics of a job class that look like settings, and are none. */
export function warnOfStatics(Class: JobClass): void {
  warnOfMisspeltMembers(Class, STATICS)
  warnOfIgnoredMembers(Class, ['delay'], passDelay)
  warnOfIgnoredMembers(Class, ['inject'], () => 'Use a facade or App.make() in handle().')
  warnOfIgnoredMembers(Class, HOOKS, () => 'Make it a method of the instance.')
  warnOfIgnoredMembers(Class, UNSUPPORTED, noSuchSetting)
}

const SETTINGS = Object.keys(PUSH_OPTIONS.names)
const checkedSettings = new WeakMap<JobClass, string>()

function settingsOn(job: object): string {
  let found = ''
  for (const name of SETTINGS) if (name in job) found += name
  return found
}

/**
 * Warns of settings on the instance. They are not honoured, because `queue = 'billing'` would then move the jobs of a
 * running program to a queue that no worker reads.
 */
export function warnOfMembers(job: Job<unknown>, Class: JobClass): void {
  const checked = checkedSettings.get(Class)
  // Any instance may have been given a setting after it was made.
  const settings = settingsOn(job)
  if (settings === checked) return
  checkedSettings.set(Class, settings)
  warnOfIgnoredTaskOptions(job, (name) => (name === 'delay' ? passDelay() : `Write static ${name}.`))
  if (checked !== undefined) return
  warnOfStatics(Class)
  warnOfMisspeltMembers(job, HOOKS)
  warnOfIgnoredMembers(job, ['jobName'], () => 'Write static jobName.')
  warnOfIgnoredMembers(job, UNSUPPORTED, noSuchSetting)
}
