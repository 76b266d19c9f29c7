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

type Retry = <Result>(call: () => Promise<Result>) => Promise<Result>

/** Keeps a job's steps in its payload, so that they go wherever the job goes, and are removed with it. */
export class PayloadStepStore implements StepStore {
  readonly #delivery: Delivery
  readonly #rules: JobRules
  readonly #retry: Retry
  #payload!: Payload

  constructor(delivery: Delivery, rules: JobRules, retry: Retry) {
    this.#delivery = delivery
    this.#rules = rules
    this.#retry = retry
  }

  /** Reads the payload again, because the delivered one is the job's `data`, which the job may have changed. */
  async load(): Promise<readonly FinishedStep[]> {
    const delivery = this.#delivery
    if (!delivery.readPayload || !delivery.replacePayload) throw unsupportedByDriver('step()')
    const stored = await this.#retry(() => delivery.readPayload!())
    if (!isPayload(stored)) throw this.#lostError()
    this.#payload = decryptPayload(stored, this.#rules.encryptionKeys(), delivery.name)
    return this.#payload.steps ?? []
  }

  async save(steps: readonly FinishedStep[]): Promise<void> {
    const payload = { ...this.#payload, steps }
    checkSize(
      `${this.#delivery.name}, with its steps,`,
      JSON.stringify(payload),
      this.#rules.maxPayloadBytes(),
    )
    const text = rewritePayload(payload, this.#rules.encryptionKeys())
    if (!(await this.#retry(() => this.#delivery.replacePayload!(text)))) throw this.#lostError()
  }

  #lostError(): QueueError {
    return new QueueError(
      'E_JOB_INTERRUPTED',
      `${this.#delivery.name} cannot store its steps, because its worker has lost its lock.`,
    )
  }
}
