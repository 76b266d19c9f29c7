import { readFileSync } from 'node:fs'

/** What became of one job. Positions are line numbers in the journal. */
export interface History {
  readonly starts: number[]
  readonly ends: number[]
  /** More than one means that the job was queued twice, and not only delivered twice. */
  readonly ids: Set<string>
}

export function readJournal(file: string): Map<string, History> {
  const histories = new Map<string, History>()
  for (const [position, line] of readFileSync(file, 'utf8').split('\n').slice(0, -1).entries()) {
    const [event, key, id] = line.split(' ') as [string, string, string]
    const history = histories.get(key) ?? { starts: [], ends: [], ids: new Set() }
    history[event === 'start' ? 'starts' : 'ends'].push(position)
    history.ids.add(id)
    histories.set(key, history)
  }
  return histories
}
