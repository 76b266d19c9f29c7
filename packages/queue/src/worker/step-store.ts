import type { Delivery } from '../contract.ts'
import { QueueError, unsupportedByDriver } from '../errors.ts'
import { checkSize, type JobRules } from '../jobs/message.ts'
import {
  decryptPayload,
  isPayload,
  rewritePayload,
  type FinishedStep,
  type Payload,
} from '../jobs/payload.ts'
import type { StepStore } from './steps.ts'

/** What the store needs of the job's run. */
interface StoreOwner {
  retry<Result>(call: () => Promise<Result>): Promise<Result>
  interrupt(reason: Error): void
}

/** Keeps a job's steps in its payload, so that they go wherever the job goes, and are removed with it. */
export class PayloadStepStore implements StepStore {
  readonly #delivery: Delivery
  readonly #rules: JobRules
  readonly #run: StoreOwner
  #payload!: Payload

  constructor(delivery: Delivery, rules: JobRules, run: StoreOwner) {
    this.#delivery = delivery
    this.#rules = rules
    this.#run = run
  }

  /** Reads the payload again, because the delivered one is the job's `data`, which the job may have changed. */
  async load(): Promise<readonly FinishedStep[]> {
    const delivery = this.#delivery
    if (!delivery.readPayload || !delivery.replacePayload) throw unsupportedByDriver('step()')
    const stored = await this.#run.retry(() => delivery.readPayload!())
    if (!isPayload(stored)) this.#stopAsLost()
    this.#payload = decryptPayload(stored, this.#rules.encryptionKeys(), delivery)
    return this.#payload.steps ?? []
  }

  async save(steps: readonly FinishedStep[]): Promise<void> {
    const payload = { ...this.#payload, steps }
    checkSize(
      `${this.#delivery.name}, with its steps,`,
      JSON.stringify(payload),
      this.#rules.maxPayloadBytes(),
    )
    const text = rewritePayload(payload, this.#rules.encryptionKeys(), this.#delivery)
    if (!(await this.#run.retry(() => this.#delivery.replacePayload!(text)))) this.#stopAsLost()
  }

  /** The interruption keeps a job that catches this error from starting its next step. */
  #stopAsLost(): never {
    const error = lostLockError(this.#delivery.name, 'steps')
    this.#run.interrupt(error)
    throw error
  }
}

export function lostLockError(name: string, what: string): QueueError {
  return new QueueError(
    'E_JOB_INTERRUPTED',
    `${name} cannot store its ${what}, because its worker has lost its lock.`,
  )
}
