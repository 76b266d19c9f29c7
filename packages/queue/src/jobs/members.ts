import { warnOfIgnoredMembers, warnOfIgnoredTaskOptions, warnOfMisspeltMembers } from '@facade/core/support'
import type { Job, JobClass } from './job.ts'
import { PUSH_OPTIONS, type PushOptions } from './push-options.ts'
import { staticDelayOf } from './timing.ts'

export const STATICS = Object.keys({
  jobName: true,
  tries: true,
  backoff: true,
  timeout: true,
  keepResult: true,
  debounce: true,
  priority: true,
  queue: true,
  connection: true,
  delay: true,
  inject: true,
} satisfies Record<Exclude<keyof typeof Job, 'prototype' | 'dispatch'> | keyof PushOptions | 'inject', true>)

export const HOOKS = Object.keys({
  failed: true,
  uniqueId: true,
  middleware: true,
  retryUntil: true,
} satisfies Record<Exclude<keyof Job, 'data' | 'handle'> | 'retryUntil', true>)

/** Settings that jobs have in Laravel, and not here. */
const UNSUPPORTED = ['afterCommit', 'deleteWhenMissingModels', 'failOnTimeout', 'maxExceptions', 'uniqueFor']

const noSuchSetting = () => `The settings of a job are ${STATICS.join(', ')}.`

/** Warns of a job class's statics that are misspelt, misplaced or unsupported settings. */
export function warnOfStatics(Class: JobClass): void {
  warnOfMisspeltMembers(Class, STATICS)
  staticDelayOf(Class)
  if (!Array.isArray(Reflect.get(Class, 'inject')))
    warnOfIgnoredMembers(Class, ['inject'], () => 'Make it an array of keys.')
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
 * Warns of settings that are fields of a job, and not statics. They are ignored: honouring `queue = 'billing'` would
 * move the jobs of an existing program to a queue that no worker reads.
 */
export function warnOfMembers(job: Job<unknown>, Class: JobClass): void {
  const checked = checkedSettings.get(Class)
  // Checked for each job, because a setting may have been assigned to it after `new`.
  const settings = settingsOn(job)
  if (settings === checked) return
  checkedSettings.set(Class, settings)
  warnOfIgnoredTaskOptions(job, (name) =>
    name === 'delay' ? 'Write static delay, or dispatch(data, { delay }).' : `Write static ${name}.`,
  )
  if (checked !== undefined) return
  warnOfStatics(Class)
  warnOfMisspeltMembers(job, HOOKS)
  warnOfIgnoredMembers(job, ['jobName', 'inject', 'keepResult'], (name) => `Write static ${name}.`)
  if (typeof Reflect.get(job, 'retryUntil') !== 'function')
    warnOfIgnoredMembers(job, ['retryUntil'], () => 'Make it a method.')
  warnOfIgnoredMembers(job, UNSUPPORTED, noSuchSetting)
}
