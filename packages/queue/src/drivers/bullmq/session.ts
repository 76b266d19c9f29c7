import { performance } from 'node:perf_hooks'
import type { IRedisClient, JobsOptions, Queue } from 'bullmq'
import type { JobMessage } from '../../contract.ts'
import { unavailable, type Peers } from './clients.ts'
import { addScriptsOf, checkAddition, checkMethods, type Script } from './internals.ts'
import { scriptsWith, type ScriptName } from './scripts.ts'
import { ownKey, type Client, type Settings } from './settings.ts'

export type Argument = string | number | Buffer
type Command = (args: readonly Argument[]) => Promise<unknown>

/** The name of the backoff strategy with which our workers take the wait from the job's payload. */
const BACKOFF = { type: 'facade' }
const STACK_TRACES_KEPT = 5

/** An application may have a queue for each customer. */
const MOST_QUEUES = 500

/** A client, with BullMQ's queues and our scripts on it. */
export class Session {
  readonly peers: Peers
  readonly client: Client
  readonly #settings: Settings
  readonly #queues = new Map<string, Queue>()
  /** Redis's clock less our monotonic one. It is taken when a reply arrives, so it errs towards early deadlines. */
  #clockOffset: number | undefined

  constructor(peers: Peers, client: Client, settings: Settings) {
    this.peers = peers
    this.client = client
    this.#settings = settings

    // BullMQ hands its scripts to the client when the first queue is made.
    const defined = new Map<string, Script>()
    const define = client.defineCommand.bind(client)
    client.defineCommand = (name, definition) => {
      define(name, definition)
      defined.set(name, definition)
    }
    checkMethods(peers.bullmq, this.queue('default').getBackend?.())
    for (const [name, lua] of Object.entries(scriptsWith(addScriptsOf(defined))))
      define(`facade:${name}`, { lua, numberOfKeys: 1 })
  }

  queue(name: string): Queue {
    return this.#queues.get(name) ?? this.#openQueue(name)
  }

  run<Reply>(script: ScriptName, key: string, args: readonly Argument[]): Promise<Reply> {
    const command = (this.client as unknown as Record<string, Command>)[`facade:${script}`]!
    return command.call(this.client, [key, ...args]) as Promise<Reply>
  }

  /**
   * Runs a script that Redis refuses once the deadline has passed. A command can sit in a socket or a proxy for any
   * length of time, and without this a push could be carried out long after its caller was told that it had failed.
   */
  async runBefore<Reply>(
    deadline: number,
    script: ScriptName,
    key: string,
    args: readonly Argument[],
  ): Promise<Reply> {
    if (this.#clockOffset === undefined)
      this.#setClock(await this.run('clock', ownKey(this.#settings, 'clock'), []))
    // A refusal while there is still time means that Redis's clock has jumped, and its reply has set ours.
    while (performance.now() < deadline) {
      const latest = Math.floor(deadline + this.#clockOffset!)
      const [now, reply] = await this.run<[number, Reply?]>(script, key, [latest, ...args])
      this.#setClock(now)
      if (reply !== undefined) return reply
    }
    throw unavailable(this.#settings, 'did not get the call in time')
  }

  /** What BullMQ would send to add these jobs, as arguments for `addJobs` in our scripts. */
  async additions(messages: readonly JobMessage[], areChained = false): Promise<Argument[]> {
    const args: Argument[] = []
    const commands: [name: string, args: Argument[]][] = []
    const recorder = {
      runCommand: (name: string, own: Argument[]) => commands.push([name, own]),
    } as unknown as IRedisClient

    // In a flow a parent waits for its child, and has to exist first. So a chain is added from its end.
    let parent: JobsOptions['parent']
    for (const message of areChained ? messages.toReversed() : messages) {
      const queue = this.queue(message.queue)
      const job = new this.peers.bullmq.Job(queue, message.name, null, optionsOf(message, parent), message.id)
      const { parentKey } = job
      const waitsForStep = areChained && message !== messages[0]
      await queue
        .getBackend()
        .addJobToTransaction(recorder, { ...job.asJSON(), data: message.payload }, message.id, {
          parentKey,
          parentDependenciesKey: parentKey && `${parentKey}:dependencies`,
          addToWaitingChildren: waitsForStep,
        })
      checkAddition(commands, message.payload, waitsForStep)
      const [name, own] = commands.pop()!
      args.push(name, own.length, ...own)
      if (areChained) parent = { id: message.id, queue: queue.qualifiedName }
    }
    return args
  }

  #openQueue(name: string): Queue {
    if (this.#queues.size >= MOST_QUEUES) {
      const [oldest, queue] = this.#queues.entries().next().value!
      this.#queues.delete(oldest)
      // This only takes its listeners off the client. A call that is using it still finishes.
      queue.close().catch(() => {})
    }
    const queue = new this.peers.bullmq.Queue(name, {
      connection: this.client,
      prefix: this.#settings.prefix,
      // With these three, making a queue sends nothing, so it cannot be spoilt for good by a failure.
      skipWaitingForReady: true,
      skipVersionCheck: true,
      skipMetasUpdate: true,
    })
    queue.on('error', () => {})
    this.#queues.set(name, queue)
    return queue
  }

  #setClock(redisTime: number): void {
    this.#clockOffset = redisTime - performance.now()
  }
}

function optionsOf({ tries, delay, uniqueKey }: JobMessage, parent: JobsOptions['parent']): JobsOptions {
  const options: JobsOptions = { attempts: tries, removeOnComplete: true }
  if (tries > 1) Object.assign(options, { backoff: BACKOFF, stackTraceLimit: STACK_TRACES_KEPT })
  if (delay > 0) options.delay = delay
  if (uniqueKey !== undefined) options.deduplication = { id: uniqueKey }
  if (parent) options.parent = parent
  return options
}
