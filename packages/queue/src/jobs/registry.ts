import { ConfigError, type Application } from '@facade/core'
import { looksMinified, messageOf, show, warnOnce, type TaskOptions } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import { isName } from './checks.ts'
import type { JobClass } from './job.ts'
import { policyOf } from './policy.ts'

export const RESERVED_PREFIX = 'facade:'

export function isJobClass(value: unknown): value is JobClass {
  const { dispatch, prototype } = Object(value) as { dispatch?: unknown; prototype?: unknown }
  return typeof value === 'function' && typeof dispatch === 'function' && prototype !== undefined
}

/** A class's own `jobName`. An inherited one is ignored, as it would give a job the stored name of its parent. */
export function declaredName(Class: JobClass): unknown {
  return Object.hasOwn(Class, 'jobName') ? (Class as { jobName?: unknown }).jobName : undefined
}

export function nameOf(Class: JobClass): string {
  const name = declaredName(Class) ?? Class.name
  if (isName(name) && !name.startsWith(RESERVED_PREFIX)) return name
  throw new QueueError(
    'E_JOB_INVALID',
    `${show(Class)} cannot be stored as ${show(name)}. Give it a static jobName of 1 to 200 characters ` +
      `that does not start with '${RESERVED_PREFIX}'.${name === '' ? ' A minifier can take away the name of a class.' : ''}`,
  )
}

export const MINIFIED_ADVICE =
  'Its name looks minified, and can differ from one bundle to the next. Give the class a static jobName.'

/** A stored name stands for one job, so `Class` is taken for `holder`. A minifier may have given two jobs that name. */
function warnIfMinified(name: string, Class: JobClass, holder: JobClass): void {
  if (looksMinified(name) && [Class, holder].some((each) => declaredName(each) === undefined))
    warnOnce(`A job is taken for the listed job ${show(name)}, whose name it shares. ${MINIFIED_ADVICE}`)
}

/** Job classes by their stored names. */
export class JobRegistry {
  readonly #classes = new Map<string, JobClass>()
  readonly #names = new Map<JobClass, string>()

  /** Takes the place of any other class with the same stored name. */
  add(Class: JobClass): string {
    const name = nameOf(Class)
    this.#classes.set(name, Class)
    this.#names.set(Class, name)
    return name
  }

  find(name: string): JobClass | undefined {
    return this.#classes.get(name)
  }

  /** The stored name of a listed class, or of a copy of one from another bundle or a reload. */
  require(Class: JobClass): string {
    return this.#names.get(Class) ?? this.#nameOfCopy(Class)
  }

  classes(): JobClass[] {
    return [...this.#classes.values()]
  }

  /** The stored names of the jobs that have no `jobName`, which a minifier may change. */
  classNames(): string[] {
    return [...this.#names].filter(([Class]) => declaredName(Class) === undefined).map(([, name]) => name)
  }

  #nameOfCopy(Class: JobClass): string {
    const name = nameOf(Class)
    const listed = this.#classes.get(name)
    if (!listed) {
      throw new QueueError(
        'E_JOB_UNREGISTERED',
        `${name} is not in config.queue.jobs, so no worker could run it. Add the class to that list.` +
          (declaredName(Class) === undefined && looksMinified(name) ? ` ${MINIFIED_ADVICE}` : ''),
      )
    }
    warnIfMinified(name, Class, listed)
    return name
  }
}

const NO_JOBS: readonly JobClass[] = []
const registries = new WeakMap<object, JobRegistry>()

/** The registry of `config.queue.jobs`. It is cached by list, because a test or a provider may set another list. */
export function registryOf(app: Application): JobRegistry {
  const jobs: unknown = app.config.get('queue.jobs') ?? NO_JOBS
  if (!Array.isArray(jobs))
    throw new ConfigError('E_CONFIG_INVALID', 'config.queue.jobs must be an array of job classes.')
  let registry = registries.get(jobs)
  if (!registry) registries.set(jobs, (registry = buildRegistry(jobs)))
  return registry
}

function buildRegistry(jobs: readonly unknown[]): JobRegistry {
  const registry = new JobRegistry()
  for (const [index, Class] of jobs.entries()) {
    const invalid = (problem: string, options?: ErrorOptions) =>
      new ConfigError('E_CONFIG_INVALID', `config.queue.jobs[${index}], ${show(Class)}, ${problem}`, options)
    if (!isJobClass(Class)) throw invalid('is not a class that extends Job.')
    try {
      policyOf(Class as TaskOptions)
    } catch (cause) {
      throw invalid(`has a wrong setting. ${messageOf(cause)}`, { cause })
    }
    const name = nameOf(Class)
    const holder = registry.find(name) ?? Class
    if (holder !== Class) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        `Two jobs are named ${show(name)}: ${show(holder)} and ${show(Class)}. Give each its own static jobName.`,
      )
    }
    registry.add(Class)
  }
  return registry
}
