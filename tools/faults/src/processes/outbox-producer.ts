// Takes tickets from a table until it is killed. A ticket says whether its order is to be committed or rolled back.

import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '@facade/queue'
import pg from 'pg'
import { createOutboxApp, ShipOrder } from '../outbox-app.ts'

const [postgresUrl, redisUrl, journal] = process.argv.slice(2) as [string, string, string]
await createOutboxApp(postgresUrl, redisUrl)

async function produce(): Promise<never> {
  const tx = new pg.Client(postgresUrl)
  await tx.connect()
  for (;;) {
    await tx.query('BEGIN')
    const { rows } = await tx.query<{ id: number; commits: boolean }>(
      'DELETE FROM tickets WHERE id = (SELECT id FROM tickets ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED) RETURNING *',
    )
    for (const { commits } of rows) {
      // Each try has a name of its own, so that the job of one that was killed cannot pass for that of the next.
      const order = crypto.randomUUID()
      await Queue.inTransaction(
        (sql, values) => tx.query(sql, values),
        async () => {
          await tx.query('INSERT INTO orders VALUES ($1)', [order])
          await ShipOrder.dispatch({ order, journal })
        },
      )
      // Leaves time for a kill to land inside the transaction.
      await sleep(10)
      if (!commits) await tx.query('ROLLBACK')
    }
    if (rows[0]?.commits === false) await tx.query('DELETE FROM tickets WHERE id = $1', [rows[0].id])
    else await tx.query('COMMIT')
    if (rows.length === 0) await sleep(20)
  }
}

console.log('started')
await Promise.all([produce(), produce()])
