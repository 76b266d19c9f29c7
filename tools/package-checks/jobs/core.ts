import assert from 'node:assert/strict'
import { codec, Config, createApp, Facade, ServiceProvider, token } from '@facade/core'
import { isolate, travelTo } from '@facade/core/testing'

declare module '@facade/core' {
  interface AppConfig {
    greeting?: string
  }
}

const greeter = token<{ greet(name: string): string }>('greeter')
class Greeter extends Facade(greeter) {}

class GreeterServiceProvider extends ServiceProvider {
  override register() {
    this.app.singleton(greeter, () => ({ greet: (name) => `${Config.get('greeting', 'Hi')}, ${name}` }))
  }
}

async function main() {
  const app = await createApp({ providers: [GreeterServiceProvider], config: { greeting: 'Hello' } })
  await isolate(() => {
    travelTo(0)
    Greeter.shouldReceive('greet').once().andReturn('mocked')
    assert.deepEqual([Greeter.greet('Ada'), Date.now()], ['mocked', 0])
  })
  assert.equal(Greeter.greet('Ada'), 'Hello, Ada')
  assert.deepEqual(codec.decode(codec.encode(new Map([[1n, new Date(0)]]))), new Map([[1n, new Date(0)]]))
  await app.shutdown()
  console.log('done')
}
void main()
