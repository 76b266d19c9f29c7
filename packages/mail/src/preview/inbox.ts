import { join, resolve } from 'node:path'
import { show, unlessBlank } from '@facade/core/support'
import type { RenderedMessage } from '../contract.ts'
import { configError } from '../errors.ts'
import { FORMAT_VERSION, fromStored, toStored } from '../queue/stored.ts'
import { summaryOf, type MailSummary } from './views.ts'

/** Git and file watchers ignore it, so a mail restarts no development server. */
const DEFAULT_DIRECTORY = 'node_modules/.cache/facade-mail'

const MAX_BYTES = 200 * 2 ** 20

/** A serial number, since the clock may have been set back, and a random part, since processes may take the same. */
const ID = /^\d{10}-[\da-f]{8}$/
const SUMMARY = '.summary.json'
const MAIL = '.mail.json'

const fs = () => process.getBuiltinModule('node:fs/promises')

/**
 * The kept mails, in a directory that several processes share without a lock. Each mail is two files: the mail, and
 * a small summary for the list. The summary is written last and removed first.
 */
export class Inbox {
  readonly directory: string

  constructor(directory: string | undefined) {
    const path = unlessBlank(directory) ?? DEFAULT_DIRECTORY
    if (typeof path !== 'string')
      throw configError(`The directory of the mail preview is ${show(path)}. Give a path.`)
    this.directory = resolve(path)
  }

  /** Adds a mail, and removes the oldest beyond `keep` mails or 200 MiB. */
  async add(message: RenderedMessage, keep: number): Promise<void> {
    await this.ensureWritable()
    const [latest = '0'] = await this.#ids()
    const id = `${String(Number.parseInt(latest, 10) + 1).padStart(10, '0')}-${crypto.randomUUID().slice(0, 8)}`
    await this.#write(id + MAIL, { version: FORMAT_VERSION, message: toStored(message) })
    await this.#write(id + SUMMARY, summaryOf(id, message))

    const ids = await this.#ids()
    const sizes = await Promise.all(ids.map((each) => this.#sizeOf(each)))
    let bytes = 0
    const firstOver = sizes.findIndex((size, index) => (bytes += size) > MAX_BYTES || index >= keep)
    if (firstOver >= 0) await this.#remove(ids.slice(Math.max(firstOver, 1)))
  }

  /** The latest first. */
  async list(): Promise<MailSummary[]> {
    const summaries = await Promise.all(
      (await this.#ids()).map((id) => this.#read<MailSummary>(id + SUMMARY)),
    )
    return summaries.filter((summary) => summary !== undefined)
  }

  async find(id: string): Promise<RenderedMessage | undefined> {
    const stored = ID.test(id) ? await this.#read<Parameters<typeof fromStored>[0]>(id + MAIL) : undefined
    return stored && fromStored(stored)
  }

  async clear(): Promise<void> {
    await this.#remove(await this.#ids())
  }

  async ensureWritable(): Promise<void> {
    await fs().mkdir(this.directory, { recursive: true })
    await fs().access(this.directory, fs().constants.W_OK)
  }

  /** The latest first, with those that a process left half written. Other files are never touched. */
  async #ids(): Promise<string[]> {
    const names = (await fs().readdir(this.directory).catch(unlessMissing)) ?? []
    const ids = names.flatMap((name) => /^(.*)\.(?:summary|mail)\.json$/.exec(name)?.[1] ?? [])
    return [...new Set(ids.filter((id) => ID.test(id)))].sort().reverse()
  }

  /** Only the owner may read it: mail holds reset links. */
  #write(name: string, content: object): Promise<void> {
    return fs().writeFile(join(this.directory, name), JSON.stringify(content), { mode: 0o600 })
  }

  async #read<Content>(name: string): Promise<Content | undefined> {
    const text = await fs().readFile(join(this.directory, name), 'utf8').catch(unlessMissing)
    try {
      return JSON.parse(text ?? '') as Content
    } catch {
      // Another process is still writing it, or has removed it.
      return undefined
    }
  }

  async #sizeOf(id: string): Promise<number> {
    return (
      (
        await fs()
          .stat(join(this.directory, id + MAIL))
          .catch(unlessMissing)
      )?.size ?? 0
    )
  }

  async #remove(ids: readonly string[]): Promise<void> {
    for (const id of ids)
      for (const ending of [SUMMARY, MAIL]) await fs().rm(join(this.directory, id + ending), { force: true })
  }
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}
