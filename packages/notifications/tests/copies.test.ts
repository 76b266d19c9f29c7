import { createApp } from '@facade/core'
import { BaseNotification, Notification, NotificationServiceProvider } from '@facade/notifications'
import { expect, test, vi } from 'vitest'

vi.resetModules()
const second = await import('@facade/notifications')

/** Each call is a new load of one module. */
function load() {
  class User {
    id = 1
  }
  class Team {
    id = 1
  }
  class Invited extends BaseNotification {
    via = () => ['inbox']
    toInbox = () => ({})
  }
  return { User, Team, Invited }
}

test('the fake takes copies of a notification and of a recipient for their classes', async () => {
  Notification.fake()
  await Notification.send(new (load().User)(), new (load().Invited)())
  const { User, Team, Invited } = load()
  Notification.assertSentTo(new User(), Invited, 1)
  expect(() => Notification.assertNotSentTo(new User(), Invited)).toThrow('sent once')
  expect(() => Notification.assertSentTo(new Team(), Invited)).toThrow('it was not')
})

test('the fake of a second copy of the package catches a route that was taken earlier', async () => {
  const deliver = vi.fn()
  const channels = { inbox: () => ({ prepare: () => ({}), deliver }) }
  await createApp({ providers: [NotificationServiceProvider], config: { notifications: { channels } } })
  const route = Notification.route('inbox', 'ops')
  second.Notification.fake()
  await route.notify(new (load().Invited)())
  expect(deliver).not.toHaveBeenCalled()
  Notification.assertSentOnDemand(load().Invited, 1)
  Notification.assertSentTo(Notification.route('inbox', 'ops'), load().Invited, 1)
})
