/** A constructor that returns its argument makes a subclass add its `#private` fields to that object. */
class ExistingObject {
  constructor(target: object) {
    return target
  }
}

/**
 * Marks a job for which `Job`'s constructor got data, which a subclass that declares `data` again then empties.
 * A field of `Job` itself would show in its type, and a `WeakSet` of jobs costs megabytes in a busy worker.
 */
export class GivenData extends ExistingObject {
  readonly #isMarked = true

  static mark(job: object): void {
    new GivenData(job)
  }

  static has(job: object): boolean {
    return #isMarked in job && job.#isMarked
  }
}
