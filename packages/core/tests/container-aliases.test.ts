import { createApp, Facade, token, type Application } from '@facade/core'
import { beforeEach, describe, expect, test, vi } from 'vitest'

class Primary {
  name = 'primary'
}
class Replica {
  name = 'replica'
}
const Database = token<{ name: string }>('database')
const logged = ({ name }: any) => ({ name: `logged ${name}` })

let app: Application
const nameOf = (key: any) => app.make<any>(key).name
beforeEach(async () => {
  app = await createApp()
  app.singleton(Database, Primary)
  app.bind('old', () => ({ name: 'old' }))
  app.bind('reports', () => app.make(Database))
})

describe.each<[string, (declare: () => unknown, target: any) => unknown]>([
  ['first', (declare, target) => [app.alias(target, 'name'), declare()]],
  ['later', (declare, target) => [declare(), app.alias(target, 'name')]],
  ['moved', (declare, target) => [app.alias('old', 'name'), declare(), app.alias(target, 'name')]],
  [
    'later, through another',
    (declare, target) => [app.alias('step', 'name'), declare(), app.alias(target, 'step')],
  ],
])('with the alias %s', (_, inOrder) => {
  test('needs takes it, whichever name the consumer asks for', () => {
    app.bind('exports', () => app.make('name'))
    app.bind('archive', () => app.make('old'))
    inOrder(() => app.when(['reports', 'exports', 'archive']).needs('name').give(Replica), Database)
    expect(['reports', 'exports', 'archive', 'name'].map(nameOf)).toEqual([
      'replica',
      'replica',
      'old',
      'primary',
    ])
  })

  test('when takes it', () => {
    inOrder(() => app.when('name').needs(Database).give(Replica), 'reports')
    expect(nameOf('reports')).toBe('replica')
  })

  test('give takes it', () => {
    inOrder(() => app.when('reports').needs(Database).give('name'), Replica)
    expect(nameOf('reports')).toBe('replica')
  })

  test.each([false, true])('extend takes it, once, with the singleton built: %s', (isBuilt) => {
    if (isBuilt) app.make(Database)
    inOrder(() => app.extend('name', logged), Database)
    expect([nameOf(Database), nameOf('old')]).toEqual(['logged primary', 'old'])
    app.alias('old', 'name')
    app.alias(Database, 'name')
    expect(nameOf(Database)).toBe('logged primary')
  })

  test('resolving takes it', () => {
    const heard = vi.fn()
    inOrder(() => app.resolving('name', heard), Database)
    nameOf('old')
    expect([app.make(Database)]).toEqual(heard.mock.calls.map(([service]) => service))
  })

  test('tag takes it, and counts a service once', () => {
    inOrder(() => app.tag(['name', Replica, Database], 'all'), Database)
    expect(app.tagged('all')).toEqual([{ name: 'primary' }, { name: 'replica' }])
  })
})

test('a name that is bound anew takes its extender along', () => {
  app.alias(Database, 'name')
  app.extend('name', logged)
  app.bind('name', Replica)
  expect([nameOf('name'), nameOf(Database)]).toEqual(['logged replica', 'primary'])
})

describe.each<[string, () => any, string]>([
  ['a factory', () => () => new Replica(), 'replica'],
  ['a class', () => Replica, 'replica'],
  ['a singleton', () => (app.singleton(Replica), Replica), 'replica'],
  ['a facade', () => Facade(Replica), 'replica'],
  ['a string', () => 'old', 'old'],
  ['the key itself', () => Database, 'primary'],
  ['an alias of the key', () => (app.alias(Database, 'name'), 'name'), 'primary'],
  ['a factory that resolves the key', () => () => app.make(Database), 'primary'],
])('given %s', (_, given, name) => {
  beforeEach(() => app.when('reports').needs(Database).give(given()))

  test('extend decorates it once', () => {
    app.extend(Database, logged)
    expect([nameOf('reports'), nameOf('reports'), nameOf(Replica)]).toEqual([
      `logged ${name}`,
      `logged ${name}`,
      'replica',
    ])
  })

  test('an extender that changes it in place does so once', () => {
    app.extend(Database, (database) => Object.assign(database, logged(database)))
    expect([nameOf('reports'), nameOf('reports')]).toEqual([`logged ${name}`, `logged ${name}`])
  })

  test('resolving hears of it once', () => {
    const [byKey, all] = [vi.fn(), vi.fn()]
    app.resolving(Database, byKey)
    app.resolving(all)
    nameOf('reports')
    // The consumer itself is the second.
    expect([byKey.mock.calls.length, all.mock.calls.length]).toEqual([1, 2])
  })
})

test("extend reaches the instance of the caller's scope", () => {
  app.scoped(Database, Primary)
  expect(app.scope(() => (app.make(Database), app.extend(Database, logged), nameOf(Database)))).toBe(
    'logged primary',
  )
})
