import { codec, type Duration, type Key } from '@facade/core'
import {
  checkOptions,
  isThenable,
  noteUnderWay,
  show,
  warnOnce,
  type Injected,
  type KnownOptions,
} from '@facade/core/support'
import { currentFakeBackend } from '../dispatch/bus.ts'
import { QueueError } from '../errors.ts'
import { Bus } from '../facade.ts'
import { runWithMiddleware } from '../worker/middleware.ts'
import { isName } from './checks.ts'
import {
  Job,
  type DispatchArguments,
  type JobContext,
  type JobMiddleware,
  type RunningJobContext,
} from './job.ts'
import { HOOKS, STATICS } from './members.ts'
import type { PushOptions, PushResult } from './push-options.ts'
import { CHECK_DATA, isStandardSchema, parse, type Parsed, type StandardSchema } from './schema.ts'

type Middleware<Input> = readonly JobMiddleware<Job<Input>, RunningJobContext>[]

/** What {@link defineJob} takes. A dispatch gives `Input`, and the functions here get the schema's output, `Data`. */
export interface JobDefinition<
  Data = void,
  Input = Data,
  Keys extends readonly Key[] = [],
> extends PushOptions {
  /** The stored name. It must stay the same while jobs of it are on a queue. */
  name: string
  /** Types the data, and checks it at dispatch and again in the worker. */
  schema?: StandardSchema<Input, Data> | undefined
  /** The keys of the services that `handle` gets after its context. */
  inject?: Keys | undefined
  handle: (data: Data, context: RunningJobContext, ...services: Injected<Keys>) => unknown
  /** Runs once, after the last attempt. It does not run for data that the schema refuses. */
  failed?: ((data: Data, error: Error) => unknown) | undefined
  /** While a job of this name with the same id is on the queue, waiting or running, another is skipped. */
  uniqueId?: ((data: Data) => string | undefined) | undefined
  /** The duration or `Date` until which the job is retried, in place of `tries`. */
  retryUntil?: ((data: Data) => Duration | Date | undefined) | undefined
  /** What runs around `handle`, the outermost first. */
  middleware?: Middleware<NoInfer<Input>> | ((data: Data) => Middleware<NoInfer<Input>>) | undefined
}

/** The job class that {@link defineJob} makes. A job's `data` is what was dispatched, and not the schema's output. */
export interface DefinedJob<Input> {
  new (data: Input): Job<Input>
  readonly jobName: string
  /** Checks the data, makes the job and queues it. */
  dispatch(...args: DispatchArguments<Input>): Promise<PushResult>
}

type AnyDefinition = JobDefinition<unknown, unknown, readonly Key[]>

const SETTINGS = STATICS.filter((name) => name !== 'jobName')
const OPTIONS: KnownOptions = {
  place: 'defineJob()',
  names: Object.fromEntries(['name', 'schema', 'handle', ...HOOKS, ...SETTINGS].map((name) => [name, true])),
}

/**
 * Makes a job class from a function and an optional schema. List it in `config.queue.jobs`.
 *
 * @example
 * const ResizeImage = defineJob({
 *   name: 'resize-image',
 *   schema: z.object({ path: z.string() }),
 *   tries: 5,
 *   handle: ({ path }, { signal }) => resize(path, signal),
 * })
 * await ResizeImage.dispatch({ path })
 */
export function defineJob<Data = void, Input = Data, const Keys extends readonly Key[] = []>(
  definition: JobDefinition<Data, Input, Keys>,
): DefinedJob<Input>
export function defineJob(definition: AnyDefinition): DefinedJob<unknown> {
  checkDefinition(definition)
  const Class = classOf(definition)
  for (const hook of HOOKS) if (!Reflect.get(definition, hook)) Reflect.deleteProperty(Class.prototype, hook)
  for (const setting of SETTINGS) {
    const value: unknown = Reflect.get(definition, setting)
    // As an option, `false` turns a static off. As a static, it is left out.
    if (value !== undefined && value !== false) Reflect.set(Class, setting, value)
  }
  return Object.defineProperty(Class, 'name', { value: definition.name })
}

/** The settings are checked when the application starts, as those of any job class are. */
function checkDefinition(definition: AnyDefinition): void {
  const { name, schema } = checkOptions(definition, OPTIONS) ?? {}
  const invalid = (problem: string) =>
    new QueueError('E_JOB_INVALID', `Cannot define the job ${show(name)}. ${problem}`)
  if (!isName(name)) throw invalid('Give it a name of 1 to 200 characters.')
  if (schema !== undefined && !isStandardSchema(schema))
    throw invalid('Its schema must be a Standard Schema, such as z.object({ … }) of zod 3.24 or later.')
  for (const method of ['handle', ...HOOKS]) {
    const value: unknown = Reflect.get(definition, method)
    const isAbsent = value === undefined && method !== 'handle'
    if (!isAbsent && typeof value !== 'function' && !(method === 'middleware' && Array.isArray(value)))
      throw invalid(`Its ${method} must be a function, not ${show(value)}.`)
  }
}

/** `data` is always the schema's input, which is what gets stored, so a transform is never applied to its own output. */
function classOf(definition: AnyDefinition) {
  const { name, schema, middleware } = definition

  return class extends Job<unknown> {
    static override readonly jobName = name

    #parsed: Parsed | Promise<Parsed> | undefined
    /** Set by `dispatch`, whose job nobody else holds. The data of any other may have changed since it was parsed. */
    #isChecked = false

    static override async dispatch(data?: unknown, options?: PushOptions): Promise<PushResult> {
      const job = new this(data)
      // A schema that is not async is not awaited, so the job is queued in the same tick, as that of any class is.
      const parsed = job.#parseCopy()
      if (isThenable(parsed)) {
        const fake = currentFakeBackend()
        if (fake) noteUnderWay(fake, parsed, { name: `${name}.dispatch()` })
        job.#parsed = await parsed
      }
      job.#output()
      job.#isChecked = true
      return options === undefined ? Bus.dispatch(job) : Bus.dispatch(job, options)
    }

    [CHECK_DATA](): void {
      if (this.#isChecked) return
      const parsed = this.#parseCopy()
      if (!isThenable(parsed)) return void this.#output()
      // The worker runs the schema again, and fails the attempt if that throws.
      parsed.catch(() => {})
      if (definition.uniqueId || definition.retryUntil) return
      warnOnce(
        `The schema of ${name} is async, so only its dispatch() checks the data. Here only the worker does.`,
      )
    }

    async handle(context: JobContext, ...services: never[]): Promise<unknown> {
      const parsed = await this.#parse()
      if (parsed.error) return context.fail(parsed.error)
      return definition.handle(parsed.value, context as RunningJobContext, ...services)
    }

    override async failed(error: Error): Promise<void> {
      const parsed = await this.#parse()
      if (!parsed.error) await definition.failed!(parsed.value, error)
    }

    override middleware(): readonly JobMiddleware[] {
      return [
        async (job, context, next) => {
          const parsed = await this.#parse()
          if (parsed.error) return context.fail(parsed.error)
          const own = typeof middleware === 'function' ? middleware(parsed.value) : middleware
          await runWithMiddleware(job, (own ?? []) as readonly JobMiddleware[], context, next)
        },
      ]
    }

    override uniqueId(): string | undefined {
      return definition.uniqueId!(this.#output())
    }

    retryUntil(): Duration | Date | undefined {
      return definition.retryUntil!(this.#output())
    }

    #parse(): Parsed | Promise<Parsed> {
      return (this.#parsed ??= parse(name, schema, this.data))
    }

    /** Parses the data as a worker will get it. A transform that changes its input then cannot change what is stored. */
    #parseCopy(): Parsed | Promise<Parsed> {
      const data = schema && this.data !== undefined ? codec.decode(codec.encode(this.data)) : this.data
      return (this.#parsed = parse(name, schema, data))
    }

    /** The schema's output, for callers that cannot wait. Throws if the schema refuses the data. */
    #output(): unknown {
      const parsed = this.#parse()
      if (isThenable(parsed)) {
        throw new QueueError(
          'E_JOB_INVALID',
          `The schema of ${name} is async, and uniqueId() or retryUntil() needs its output. Queue it with its dispatch().`,
        )
      }
      if (parsed.error) throw parsed.error
      return parsed.value
    }
  }
}
