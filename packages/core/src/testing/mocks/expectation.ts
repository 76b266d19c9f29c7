import { CallPattern, Constraints } from './constraints.ts'
import type { Expectation } from './types.ts'

/** What an answer can draw on. */
export interface Invocation {
  readonly args: unknown[]
  readonly mock: unknown
  callReal(): unknown
}

type Answer = (invocation: Invocation) => unknown

/** One `shouldReceive`: the calls that it is for, how it answers them, and how many it has had. */
export class ExpectedCall extends CallPattern {
  answers: readonly Answer[] = []
  /** Where the test set it. */
  readonly origin: { stack?: string } = {}
  received = 0
  isDefault = false
  /** Its place among the mock's ordered expectations, from 1. */
  order: number | undefined = undefined

  answer(invocation: Invocation): unknown {
    return this.answers[Math.min(this.received, this.answers.length) - 1]?.(invocation)
  }
}

/** The chain that `shouldReceive` returns. */
export class ExpectationChain extends Constraints implements Expectation<unknown[], unknown> {
  readonly #expected: ExpectedCall
  readonly #nextOrder: () => number

  constructor(expected: ExpectedCall, nextOrder: () => number, afterLink: (counted: boolean) => void) {
    super(expected, afterLink)
    this.#expected = expected
    this.#nextOrder = nextOrder
  }

  ordered(): this {
    this.#expected.order = this.#nextOrder()
    return this
  }

  byDefault(): this {
    this.#expected.isDefault = true
    return this
  }

  andReturn(...values: unknown[]): this {
    return this.#answerWith(values.map((value) => () => value))
  }

  andReturnUsing(...answers: ((...args: unknown[]) => unknown)[]): this {
    return this.#answerWith(
      answers.map(
        (answer) =>
          ({ args }) =>
            answer(...args),
      ),
    )
  }

  andReturnSelf(): this {
    return this.#answerWith([({ mock }) => mock])
  }

  andThrow(error: unknown): this {
    return this.andReturnUsing(() => {
      throw error
    })
  }

  andResolve(...values: unknown[]): this {
    const results = values.length > 0 ? values : [undefined]
    return this.#answerWith(results.map((value) => () => Promise.resolve(value)))
  }

  andReject(error: unknown): this {
    return this.#answerWith([() => Promise.reject(error)])
  }

  passthru(): this {
    return this.#answerWith([(invocation) => invocation.callReal()])
  }

  #answerWith(answers: Answer[]): this {
    this.#expected.answers = answers
    return this
  }
}
