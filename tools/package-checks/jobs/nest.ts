import assert from 'node:assert/strict'
import { App } from '@facade/core'
import { FacadeModule } from '@facade/nest'
import { NestFactory } from '@nestjs/core'

class Db {
  readonly rows = []
}

async function main() {
  const root = { module: class AppModule {}, imports: [FacadeModule.forRoot()], providers: [Db] }
  const nest = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false })
  const app = App.getFacadeRoot()
  assert.equal(app.make(Db), nest.get(Db))
  await nest.close()
  assert.equal(app.state, 'closed')
  console.log('done')
}
void main()
