import { once } from 'node:events'
import { createServer } from 'node:net'
import { createServer as createTlsServer } from 'node:tls'
import { inspect } from 'node:util'
import { hasRedis, startRedis } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { RedisConnection, sourceOf } from '../src/index.ts'

function connectionTo(url: string) {
  const connection = new RedisConnection({
    source: sourceOf({ url }),
    usesClient: false,
    timeout: 5000,
    keyPrefix: 'test:',
    driver: 'test()',
    createError: (kind, message, options) => Object.assign(new Error(message, options), { kind }),
  })
  onTestFinished(() => connection.close())
  return connection
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return server.address().port
}

/** Answers OK to all but the commands with this name. It speaks as Redis 6.2 does, which the tests do not have. */
function startScripted(command: string, error: string) {
  return listen(
    createServer((socket) =>
      socket
        .on('error', () => {})
        .on('data', (data) => {
          for (const [, name] of data.toString().matchAll(/\*\d+\r\n\$\d+\r\n(\w+)/g))
            socket.write(name.toLowerCase() === command ? `-${error}\r\n` : '+OK\r\n')
        }),
    ),
  )
}

const inScript = (reply: string) =>
  `ERR Error running script (call to f_5c2a): @user_script:1: @user_script: 1: -${reply}`

test.each([
  [inScript("READONLY You can't write against a read only replica."), 'UNAVAILABLE', false],
  [inScript('NOREPLICAS Not enough good replicas to write.'), 'UNAVAILABLE', true],
  [inScript("OOM command not allowed when used memory > 'maxmemory'."), 'FAILED', true],
  ['LOADING Redis is loading the dataset in memory', 'UNAVAILABLE', true],
  ['CLUSTERDOWN The cluster is down', 'UNAVAILABLE', true],
  ['TRYAGAIN Multiple keys request during rehashing of slot', 'UNAVAILABLE', true],
  ['MASTERDOWN Link with MASTER is down', 'UNAVAILABLE', false],
  ['MOVED 3999 127.0.0.1:6381', 'UNAVAILABLE', false],
  ["NOPERM this user has no permissions to access the 'x: -READONLY' key", 'FAILED', true],
  ['ERR unknown command `eval`, with args beginning with: `hunter2`, ', 'FAILED', true],
])('the reply %j is %s, and keeps the connection: %s', async (reply, kind, isKept) => {
  const connection = connectionTo(`redis://127.0.0.1:${await startScripted('eval', reply)}`)
  const link = await connection.connect()
  const error = await link.client.eval('hunter2', 0).catch((cause) => connection.explain(cause, link))
  expect([error.kind, connection.ready === link]).toEqual([kind, isKept])
  expect(inspect(error, { depth: null })).not.toContain('hunter2')
})

test('a server that is loading its data is not connected to', async () => {
  const connection = connectionTo(
    `redis://127.0.0.1:${await startScripted('exists', 'LOADING Redis is loading')}`,
  )
  await expect(connection.connect()).rejects.toMatchObject({ kind: 'UNAVAILABLE' })
})

test('REDISS:// starts TLS, with the name of the server', async () => {
  const names = []
  const SNICallback = (name, done) => (names.push(name), done(new Error('no certificate')))
  const port = await listen(createTlsServer({ SNICallback }))
  await expect(connectionTo(`REDISS://:hunter2@localhost:${port}`).connect()).rejects.toMatchObject({
    kind: 'UNAVAILABLE',
  })
  expect(names).toEqual(['localhost'])
})

test.skipIf(!hasRedis)('a missing password is a refusal', async () => {
  await using server = await startRedis({ password: 'right' })
  const connecting = connectionTo(`redis://127.0.0.1:${server.port}`).connect()
  await expect(connecting).rejects.toMatchObject({
    kind: 'FAILED',
    message: expect.stringContaining('NOAUTH'),
  })
})
