import assert from 'node:assert/strict'
import { test } from 'node:test'
import { spy } from '@facade/core/testing'
import { boot } from './helpers.js'

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

class Note {
  constructor(text) {
    // Not `this.#text`, nor `notes.get(this)`.
    this.text = text
  }
}

class Client {
  constructor(url) {
    this.url = url
  }
}

test('a mock compares instances by their state, private or not', () => {
  const till = spy('till')
  till.add(new Money(1), new Note('a'))
  till.shouldHaveReceived('add', [new Money(1), new Note('a')])
  till.shouldNotHaveReceived('add', [new Money(2), new Note('a')])
  till.shouldNotHaveReceived('add', [new Money(1), new Note('b')])
})

test('the container builds a subclass that gives its parent an argument, or that has a field', async () => {
  class Configured extends Client {
    constructor() {
      super('https://example.com')
    }
  }
  class Inheriting extends Client {
    tries = 3
  }
  const app = await boot()
  assert.equal(app.make(Configured).url, 'https://example.com')
  assert.equal(app.make(Inheriting).tries, 3)
  assert.throws(() => app.make(Client), { code: 'E_BINDING_MISSING' })
})

test('a negative assertion takes a predicate that answers undefined', () => {
  const till = spy('till')
  till.add({})
  till.shouldHaveReceived('add').withArgs(({ coupon }) => coupon === undefined)
  till.shouldNotReceive('add').withArgs(({ coupon }) => coupon && { coupon })
  till.add({})
})
