import type { Layer } from '../../runtime/layers/layer.ts'
import { runtime } from '../../runtime/state.ts'
import { closeLayer, enterLayer, openLayer } from '../isolation/isolate.ts'

export interface Place<Task> {
  readonly kind: 'suite' | 'test'
  readonly parent: Task | undefined
  readonly name: string | undefined
}

/**
 * The layers of a runner's suites and tests, for runners that have no hook around them. Each opens when
 * something first runs in it, and again if its test or suite is retried.
 */
export class LayerTree<Task extends object> {
  readonly #placeOf: (task: Task) => Place<Task>
  readonly #layers = new Map<Task, Layer>()

  constructor(placeOf: (task: Task) => Place<Task>) {
    this.#placeOf = placeOf
  }

  layerOf(task: Task): Layer {
    let layer = this.#layers.get(task)
    if (!layer) {
      const { kind, parent, name } = this.#placeOf(task)
      layer = openLayer(kind, parent ? this.layerOf(parent) : runtime.processLayer, name)
      this.#layers.set(task, layer)
    }
    return layer
  }

  /** Runs a hook or a test's body as part of `task`. */
  run<Result>(task: Task, body: () => Result): Result {
    return enterLayer(this.layerOf(task), body)
  }

  /** Verifies the task's mocks, and undoes all that it did. */
  async end(task: Task): Promise<void> {
    const layer = this.#layers.get(task)
    if (!layer) return
    this.#layers.delete(task)
    // A runner that gives up on a test or a suite may skip the hook that would have ended it.
    for (const [child, { parent }] of this.#layers) if (parent === layer) await this.abandon(child)
    await closeLayer(layer)
  }

  /** Ends a task that has failed or was skipped. It stopped early, so its unmet expectations explain nothing. */
  abandon(task: Task): Promise<void> {
    return this.end(task).catch(() => {})
  }
}
