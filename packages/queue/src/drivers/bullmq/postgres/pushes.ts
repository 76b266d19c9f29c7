import { atEndOfTick } from 'internal-postgres'
import type { JobMessage } from '../../../contract.ts'

/** As many as a pool has clients by default. */
const MAX_SINGLE_PUSHES = 10

/** These two bound a statement's size, and how many locks it takes for unique jobs. */
const MAX_GROUP_SIZE = 200
const MAX_PAYLOAD_LENGTH = 20_000

type Add = (messages: readonly JobMessage[]) => Promise<string[]>

/**
 * Joins the pushes of a burst into a few statements. With a commit for each, thousands would time out as they wait
 * for a client, and keep a worker in this process from renewing its locks.
 */
export class Pushes {
  readonly #add: Add
  #singles = 0
  #group: { readonly messages: JobMessage[]; readonly ids: Promise<string[]> } | undefined

  constructor(add: Add) {
    this.#add = add
  }

  async push(messages: readonly JobMessage[]): Promise<string[]> {
    const isSmall = messages.length === 1 && messages[0]!.payload.length <= MAX_PAYLOAD_LENGTH
    if (isSmall && this.#singles >= MAX_SINGLE_PUSHES) return this.#join(messages[0]!)
    this.#singles++
    try {
      return await this.#add(messages)
    } finally {
      this.#singles--
    }
  }

  async #join(message: JobMessage): Promise<string[]> {
    const { messages, ids } = (this.#group ??= this.#newGroup())
    const index = messages.push(message) - 1
    if (messages.length === MAX_GROUP_SIZE) this.#group = undefined
    try {
      return [(await ids)[index]!]
    } catch (error) {
      if ((error as { code?: unknown }).code === 'E_QUEUE_UNAVAILABLE') throw error
      // None was stored, and the cause may be the job of another caller.
      return this.#add([message])
    }
  }

  #newGroup() {
    const messages: JobMessage[] = []
    const ids = new Promise<void>(atEndOfTick).then(() => {
      if (this.#group?.messages === messages) this.#group = undefined
      return this.#add(messages)
    })
    return { messages, ids }
  }
}
