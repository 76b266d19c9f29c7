// Each way is set up once in `beforeAll`, and gives the function through which a test reaches `mail`.

import 'reflect-metadata'
import { AsyncResource } from 'node:async_hooks'
import { EventEmitter, once } from 'node:events'
import { Agent, createServer, get } from 'node:http'
import { connect } from 'node:net'
import { Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '@facade/queue'
import { serve } from '@hono/node-server'
import { Body, Controller, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import axios from 'axios'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import multer from 'multer'
import pg from 'pg'
import request from 'supertest'
import { jobEndings, mail, SendMail, servers } from './shop.mjs'

const HOST = '127.0.0.1'
const json = (subject) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ subject }),
})

function expressApp() {
  const send = (req, res) => mail(req.body?.subject ?? req.query.subject).then(() => res.end())
  return express()
    .post('/upload', multer().single('file'), send)
    .post('/finish', express.json(), (req, res) => res.on('finish', () => finish(req.body.subject)).end())
    .all('/', express.json(), send)
}

const finish = (subject) => void mail(subject).then(jobEndings.get(subject))
const untilDone = (subject, start) =>
  Promise.all([new Promise((resolve) => jobEndings.set(subject, resolve)), start()])

const fastifyApp = () => Fastify().post('/', ({ body }) => mail(body.subject).then(() => 'ok'))
const honoApp = () =>
  new Hono().post('/', async (c) => (await mail((await c.req.json()).subject), c.text('ok')))

async function nestApp() {
  class Mails {
    send(subject) {
      return mail(subject)
    }
  }
  Body('subject')(Mails.prototype, 'send', 0)
  Post()(Mails.prototype, 'send', Object.getOwnPropertyDescriptor(Mails.prototype, 'send'))
  Controller()(Mails)
  class Shop {}
  Module({ controllers: [Mails] })(Shop)
  return (await NestFactory.create(Shop, { logger: false })).init()
}

async function listen(server, onEnd) {
  if (!server.listening) await once(server.listen(0, HOST), 'listening')
  onEnd(() => server.close().closeAllConnections())
  return `http://${HOST}:${server.address().port}`
}

const byFetch = (url) => async (subject) => (await fetch(url, json(subject))).text()
const bySupertest = (api) => (subject) => api.post('/').send({ subject })

function keptAlive(onEnd) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  onEnd(() => agent.destroy())
  return agent
}

function poolOf(onEnd) {
  const pool = new pg.Pool({ connectionString: servers.postgres, max: 1 })
  onEnd(() => pool.end())
  return pool
}

const inCallback = (pool, bind) => (subject) =>
  untilDone(subject, () =>
    pool.query(
      'select 1',
      bind(() => finish(subject)),
    ),
  )

/** These carry each test's fakes, clock and config, also when tests run at once. */
export const EXACT = {
  'Express by supertest': () => (subject) => bySupertest(request(expressApp()))(subject),
  'Express by one supertest for all': () => bySupertest(request(expressApp())),
  "Express by supertest's agent": () => bySupertest(request.agent(expressApp())),
  'Express by fetch': async (onEnd) => byFetch(await listen(createServer(expressApp()), onEnd)),
  'Express that the first test starts'(onEnd) {
    let url
    return async (subject) => byFetch(await (url ??= listen(createServer(expressApp()), onEnd)))(subject)
  },
  async 'Express by axios on one kept-alive connection'(onEnd) {
    const [url, httpAgent] = [await listen(createServer(expressApp()), onEnd), keptAlive(onEnd)]
    return (subject) => axios.post(url, { subject }, { httpAgent, proxy: false })
  },
  async 'Express by node:http on one kept-alive connection'(onEnd) {
    const [url, agent] = [await listen(createServer(expressApp()), onEnd), keptAlive(onEnd)]
    return async (subject) => {
      const [response] = await once(get(`${url}?${new URLSearchParams({ subject })}`, { agent }), 'response')
      await response.toArray()
    }
  },
  async 'a message on an upgraded connection, opened with no agent as ws does'(onEnd) {
    const server = createServer().on('upgrade', (_, socket) => {
      socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: mail\r\n\r\n')
      socket.on('data', (subject) => void mail(String(subject)).then(() => socket.end()))
    })
    const url = await listen(server, onEnd)
    const options = {
      headers: { connection: 'Upgrade', upgrade: 'mail' },
      createConnection: ({ port }) => connect(port, HOST),
    }
    return async (subject) => {
      const [, socket] = await once(get(url, options), 'upgrade')
      socket.write(subject)
      await socket.toArray()
    }
  },
  async 'a server that asks another'(onEnd) {
    const ask = byFetch(await listen(createServer(expressApp()), onEnd))
    const gateway = express().post('/', express.json(), async (req, res) =>
      res.end(await ask(req.body.subject)),
    )
    return byFetch(await listen(createServer(gateway), onEnd))
  },
  async 'a large upload through multer'(onEnd) {
    const api = request(await listen(createServer(expressApp()), onEnd))
    return (subject) => api.post('/upload').field({ subject }).attach('file', Buffer.alloc(300_000), 'a.bin')
  },
  async "a slow body, and the request's end event"(onEnd) {
    const server = createServer((req, res) => {
      let subject = ''
      req.on('data', (part) => (subject += part)).on('end', () => void mail(subject).then(() => res.end()))
    })
    const url = await listen(server, onEnd)
    async function* slowly(subject) {
      yield Buffer.from(subject.slice(0, 3))
      yield sleep(10, Buffer.from(subject.slice(3)))
    }
    return async (subject) =>
      (await fetch(url, { method: 'POST', body: slowly(subject), duplex: 'half' })).text()
  },
  async "the response's finish event"(onEnd) {
    const ask = byFetch(`${await listen(createServer(expressApp()), onEnd)}/finish`)
    return (subject) => untilDone(subject, () => ask(subject))
  },
  async 'Fastify by fetch'(onEnd) {
    return byFetch(await listen((await fastifyApp().ready()).server, onEnd))
  },
  'Fastify by one supertest for all': async () => bySupertest(request((await fastifyApp().ready()).server)),
  'Fastify by inject'() {
    const app = fastifyApp()
    return (subject) => app.inject({ method: 'POST', url: '/', payload: { subject } })
  },
  async 'Hono by fetch'(onEnd) {
    const server = serve({ fetch: honoApp().fetch, port: 0, hostname: HOST, overrideGlobalObjects: false })
    await once(server, 'listening')
    return byFetch(await listen(server, onEnd))
  },
  'Hono by request'() {
    const app = honoApp()
    return (subject) => app.request('/', json(subject))
  },
  'Nest by fetch': async (onEnd) => byFetch(await listen((await nestApp()).getHttpServer(), onEnd)),
  'Nest by one supertest for all': async () => bySupertest(request((await nestApp()).getHttpServer())),
  'a stream': () => (subject) =>
    pipeline(
      Readable.from([subject]),
      new Writable({ objectMode: true, write: (each, _, done) => void mail(each).then(done) }),
    ),
  'a shared emitter'() {
    const emitter = new EventEmitter().on('order', finish)
    return (subject) => untilDone(subject, () => emitter.emit('order', subject))
  },
  'a timer': () => (subject) => untilDone(subject, () => setTimeout(finish, 1, subject)),
  ...(servers.postgres && {
    'an awaited query on a pool'(onEnd) {
      const pool = poolOf(onEnd)
      return (subject) => pool.query('select 1').then(() => mail(subject))
    },
    'a bound callback on a pool': (onEnd) =>
      inCallback(poolOf(onEnd), (callback) => AsyncResource.bind(callback)),
  }),
}

/** These run outside any test. That is right while one test runs, and fails the tests if several do. */
export const OWNERLESS = {
  'a shared timer'(onEnd) {
    const waiting = []
    const timer = setInterval(() => waiting.splice(0).forEach(finish), 2)
    onEnd(() => clearInterval(timer))
    return (subject) => untilDone(subject, () => waiting.push(subject))
  },
  async 'a shared worker'() {
    await Queue.work()
    return (subject) => untilDone(subject, () => SendMail.dispatch(subject))
  },
  ...(servers.postgres && {
    async 'a callback on a pool from beforeAll'(onEnd) {
      const pool = poolOf(onEnd)
      await pool.query('select 1')
      return inCallback(pool, (callback) => callback)
    },
  }),
}

/** These run as the test that first used them for as long as that runs, which the manual says. */
export const OWNED_BY_THE_FIRST = servers.postgres && {
  'a callback on a pool that the first test opens': (onEnd) =>
    inCallback(poolOf(onEnd), (callback) => callback),
}
