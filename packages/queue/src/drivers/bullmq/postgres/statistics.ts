import type { Statements } from './statements.ts'

const JOBS_PER_CHECK = 200

/** Plans that were made for a table of this many rows suit any larger one. */
const LARGE_TABLE = 1000

const ifOutgrown = (table: string) => `
  SELECT relname FROM pg_class
  WHERE oid = '${table}'::regclass AND reltuples < ${LARGE_TABLE} AND pg_has_role(relowner, 'USAGE')
    AND EXISTS (SELECT FROM ${table} OFFSET 2 * reltuples + 100)`

const OUTGROWN_TABLES = ['job', 'job_dependency', 'dedup', 'facade_batches']
  .map(ifOutgrown)
  .join(' UNION ALL ')

/**
 * Runs `ANALYZE` as a backlog builds up. While Postgres takes a table for nearly empty, it picks plans that read the
 * whole queue for each job, and autovacuum takes a minute or more to correct that. Only a table's owner may analyze it.
 */
export async function refreshStatistics(statements: Statements, addedJobs: number): Promise<void> {
  // At random, so that many short-lived processes check as often as one that adds all their jobs.
  if (Math.random() * JOBS_PER_CHECK >= addedJobs) return
  try {
    const { rows } = await statements.run(OUTGROWN_TABLES)
    const tables = rows.map(({ relname }: { relname: string }) => relname)
    if (tables.length > 0) await statements.run(`ANALYZE (SKIP_LOCKED) ${tables.join(', ')}`)
  } catch {
    // The jobs are stored, so their dispatch must not fail. Autovacuum will analyze the tables.
  }
}
