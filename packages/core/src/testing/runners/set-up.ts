import { followConnections } from '../isolation/connections.ts'
import { interceptHandles } from '../mocks/handles.ts'
import { markTestProcess } from '../test-process.ts'
import { prepareClocks } from '../time/travelled-clocks.ts'

/** What every runner's set-up file does first, before the application's libraries load. */
export function setUpProcess(): void {
  markTestProcess()
  prepareClocks()
  interceptHandles()
  followConnections()
}
