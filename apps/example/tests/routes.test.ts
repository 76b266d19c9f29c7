import { App } from '@facade/core'
import { Log } from '@facade/log'
import { Queue } from '@facade/queue'
import { Storage } from '@facade/storage'
import { fakeFile } from '@facade/storage/testing'
import { beforeEach, expect, test } from 'vitest'
import { createShop } from '../src/app.ts'
import { routesFor } from '../src/web/routes.ts'

const order = { name: 'Ada', email: 'ada@example.com', sku: 'assam', quantity: '1' }

function post(path: string, fields: Record<string, string | File>, origin = 'http://localhost') {
  const body = new FormData()
  for (const [name, value] of Object.entries(fields)) body.set(name, value)
  return routesFor(App.getFacadeRoot()).request(path, { method: 'POST', body, headers: { origin } })
}

beforeEach(async () => {
  await createShop({})
  Log.fake()
  Queue.fake()
  Storage.fake('avatars')
})

test.concurrent.for([
  ['/orders', { ...order, name: ' ' }, 422, 'Give a name'],
  ['/orders', { ...order, email: 'ada' }, 422, 'Give a valid email'],
  ['/orders', { ...order, sku: 'coffee' }, 422, 'We do not have that tea'],
  ['/orders', { ...order, quantity: '-1' }, 422, 'Order from 1 to 20'],
  ['/orders', { ...order, quantity: '20' }, 422, 'Your card was declined'],
  ['/avatar', { avatar: 'text' }, 422, 'Choose a picture'],
  ['/avatar', { avatar: fakeFile.create('me.png', { content: '<svg/>' }) }, 422, 'Choose a PNG or JPEG'],
  ['/avatar', { avatar: fakeFile.create('me.png', { kilobytes: 2048 }) }, 413, 'at most 1 MB'],
] as const)('%s refuses form %#, and says why', async ([path, fields, status, message]) => {
  const response = await post(path, fields)

  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(message)])
  Queue.assertNothingPushed()
  Storage.disk('avatars').assertDirectoryEmpty('customer')
})

test.concurrent('another site cannot place an order', async () => {
  expect((await post('/orders', order, 'https://other.example')).status).toBe(403)
  Queue.assertNothingPushed()
})
