const TICK_ID = /^schedule-[0-9a-f]{20}-(\d+)$/

/** The id of a tick's job, which is the same on every server. */
export function tickIdOf(taskKey: string, at: number): string {
  return `schedule-${taskKey}-${at}`
}

/** The instant of the tick that a job stands for, or `undefined` if the job was not scheduled. */
export function dueAtOf(jobId: string): Date | undefined {
  const at = TICK_ID.exec(jobId)?.[1]
  return at === undefined ? undefined : new Date(Number(at))
}
