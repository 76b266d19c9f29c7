// Runs the recipes of docs/install.md as they are printed.

import { once } from 'node:events'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Child, freePort, hasRedis, spawnChild, startRedis, startSmtp, waitFor } from 'test-servers'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { buildWithoutDocker } from './dockerfile.ts'
import { blocksUnder, read, shell } from './recipes.ts'
import { packInto } from './tarballs.ts'
import { root, run } from './workspace.ts'

const scratch = mkdtempSync(join(tmpdir(), 'facade-install-page-'))
const tarballs = join(scratch, 'facade/tarballs')
const tools = join(scratch, 'tools/node_modules/.bin')
const { version } = JSON.parse(read('packages/core/package.json')) as { version: string }
const [copyTarballs] = blocksUnder('docs/install.md', 'Keep the tarballs in your repository') as [string]
const registry = (await run(scratch, 'npm', 'config', 'get', 'registry')).trim()
const timeout = 120_000

beforeAll(async () => {
  mkdirSync(tarballs, { recursive: true })
  await packInto(tarballs)
  await run(
    createProject('tools'),
    'npm',
    'install',
    '--prefer-offline',
    '@yarnpkg/cli-dist@4',
    'verdaccio@6',
  )
  await repackAs('0.0.1', join(scratch, 'older/facade/tarballs'))
})
afterAll(() => rmSync(scratch, { recursive: true }))

/** Gives the tarballs and their ranges for each other another version, so that there is a release to upgrade from. */
async function repackAs(other: string, directory: string): Promise<void> {
  mkdirSync(directory, { recursive: true })
  for (const tarball of readdirSync(tarballs)) {
    await run(directory, 'tar', '-xzf', join(tarballs, tarball))
    const manifest = join(directory, 'package/package.json')
    const ours = /("(?:version|@facade\/\w+)": "\^?)[^"]+/g
    writeFileSync(manifest, readFileSync(manifest, 'utf8').replaceAll(ours, `$1${other}`))
    await run(directory, 'tar', '-czf', tarball.replace(version, other), 'package')
    rmSync(join(directory, 'package'), { recursive: true })
  }
}

function createProject(path: string, manifest: object = {}): string {
  const app = join(scratch, path)
  mkdirSync(app, { recursive: true })
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }))
  return app
}

/** Runs commands in a shell that has Yarn. Each project has its own Yarn cache, so a clone cannot rely on another's. */
function follow(project: string, ...commands: string[]): Promise<string> {
  const setUp = [
    `export PATH="${tools}:$PATH" YARN_GLOBAL_FOLDER="$PWD/.yarn/global" YARN_ENABLE_TELEMETRY=0`,
    `export YARN_NPM_REGISTRY_SERVER=${registry} npm_config_prefer_offline=true`,
  ]
  return shell(project, [...setUp, ...commands].join('\n'))
}

/** The commands in a package manager's row of the page's table. */
function commandsOf(manager: string) {
  const row = new RegExp(`^\\| ${manager} +\\| \`(.+?)\` +\\| \`(.+?)\``, 'm')
  const [, add, install] = row.exec(read('docs/install.md'))!
  return { add: add!, install: install! }
}

/** Repeats a request until the server that is starting answers it. */
function answerOf(server: Child, url: string, method = 'GET'): Promise<Response> {
  const ask = () => {
    server.assertRunning()
    return fetch(url, { method }).catch(() => undefined)
  }
  return waitFor(ask, { timeout, interval: 100 })
}

const PROGRAM = `
import { createRequire } from 'node:module'
import { createApp } from '@facade/core'
import { Cache, CacheServiceProvider } from '@facade/cache'
const app = await createApp({ providers: [CacheServiceProvider] })
await Cache.put('version', createRequire(import.meta.url)('@facade/core/package.json').version)
console.log('Running', await Cache.get('version'))
await app.shutdown()`

test.each([
  { name: 'npm', manager: 'npm', exec: 'npm exec --no --' },
  { name: 'pnpm', manager: 'pnpm', exec: 'pnpm exec' },
  { name: "Yarn with Plug'n'Play", manager: 'Yarn 4', exec: 'yarn exec', linker: 'pnp' },
  { name: 'Yarn with node_modules', manager: 'Yarn 4', exec: 'yarn exec', linker: 'node-modules' },
])('$name adds and upgrades the tarballs, and installs a fresh clone', async ({ manager, exec, linker }) => {
  const { add, install } = commandsOf(manager)
  const name = linker ?? manager
  const app = createProject(`older/${name}`)
  writeFileSync(join(app, 'main.js'), PROGRAM)
  writeFileSync(join(app, '.gitignore'), 'node_modules\n.yarn\n.pnp.*\n*.tgz')
  if (linker) writeFileSync(join(app, '.yarnrc.yml'), `nodeLinker: ${linker}`)
  const start = `${exec} node main.js`
  expect(await follow(app, copyTarballs, add, start)).toContain('Running 0.0.1')

  // Here, `../facade` has the current release.
  const upgraded = join(scratch, name)
  renameSync(app, upgraded)
  const commit = 'git init; git add .; git -c user.name=Test -c user.email=test@example.com commit -m Upgrade'
  await follow(upgraded, copyTarballs, add, commit)

  // Here, `../facade` does not exist.
  const clone = join(scratch, 'clones', name)
  await run(scratch, 'git', 'clone', upgraded, clone)
  rmSync(upgraded, { recursive: true })
  const output = await follow(clone, install, start, `${exec} facade-queue --help`)
  expect(output).toContain(`Running ${version}`)
  expect(output).toContain('--concurrency')
})

test('npm, pnpm and Yarn install from Verdaccio, and nothing asks the public registry for the scope', async () => {
  const asked: string[] = []
  await using publicRegistry = createServer((request, response) => {
    asked.push(decodeURIComponent(request.url!))
    response.writeHead(404).end()
  })
  await once(publicRegistry.listen(0, '127.0.0.1'), 'listening')
  const publicUrl = `http://127.0.0.1:${(publicRegistry.address() as AddressInfo).port}`

  const host = `127.0.0.1:${await freePort()}`
  const [rules, publish, install, installWithYarn] = blocksUnder(
    'docs/install.md',
    'Publish to a private registry',
  ).map((block) => block.replaceAll('https://npm.example.com', `http://${host}`))
  const config = join(scratch, 'tools/config.yaml')
  const rest = `storage: storage\nauth: { htpasswd: { file: htpasswd } }\nuplinks: { npmjs: { url: '${publicUrl}' } }`
  writeFileSync(config, rules + rest)
  await using verdaccio = spawnChild(join(tools, 'verdaccio'), ['--config', config, '--listen', host])
  await answerOf(verdaccio, `http://${host}/-/ping`)

  // The request that `npm login` sends once it has prompted for these.
  const login = await fetch(`http://${host}/-/user/org.couchdb.user:ada`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'ada', password: 'a password' }),
  })
  const { token } = (await login.json()) as { token: string }
  writeFileSync(join(scratch, 'tools/npmrc'), `//${host}/:_authToken=${token}`)
  // Each package manager's default registry is the stand-in for the public one.
  const setUp = {
    npm: `export npm_config_registry=${publicUrl} npm_config_cache=.cache npm_config_userconfig=${scratch}/tools/npmrc`,
    pnpm: `export pnpm_config_registry=${publicUrl} pnpm_config_cache_dir=.cache`,
    yarn: `export YARN_NPM_REGISTRY_SERVER=${publicUrl} YARN_UNSAFE_HTTP_WHITELIST=127.0.0.1`,
  }

  const publisher = createProject('publisher')
  await follow(publisher, setUp.npm, publish!)
  expect(readdirSync(join(scratch, 'tools/storage/@facade'))).toEqual(readdirSync(join(root, 'packages')))

  for (const [manager, commands] of Object.entries({
    npm: [setUp.npm, install!, 'node main.js'],
    pnpm: [setUp.pnpm, install!.replace('npm install', 'pnpm add'), 'node main.js'],
    yarn: [setUp.yarn, installWithYarn!, 'yarn node main.js'],
  })) {
    const app = createProject(`by-name/${manager}`)
    cpSync(join(publisher, '.npmrc'), join(app, '.npmrc'))
    writeFileSync(join(app, 'main.js'), PROGRAM)
    expect(await follow(app, ...commands)).toContain(`Running ${version}`)
  }

  await fetch(`http://${host}/express`)
  expect(asked).toContain('/express')
  expect(asked.filter((path) => path.includes('@facade'))).toEqual([])
})

test.skipIf(!hasRedis)("the Dockerfile's server and worker mail an order, and stop at SIGTERM", async () => {
  const app = createProject('shop', { scripts: { build: 'tsc' } })
  const [installPeers, ...files] = blocksUnder('docs/production.md', 'Deploy with Redis')
  mkdirSync(join(app, 'src'))
  for (const code of files) {
    const file = /^\/\/ (\S+)\n/.exec(code)?.[1]
    if (file) writeFileSync(join(app, file), code)
  }
  const compilerOptions = { module: 'nodenext', rootDir: 'src', outDir: 'dist', noCheck: true }
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const installs = [commandsOf('npm').add, installPeers!, 'npm install --save-dev typescript@5']
  await follow(app, 'export npm_config_package_lock_only=true', copyTarballs, ...installs)

  const [dockerfile, commands] = blocksUnder('docs/install.md', 'Build a Docker image')
  const image = await buildWithoutDocker(dockerfile!, app, join(scratch, 'stages'))
  expect(readdirSync(join(image.cwd, 'node_modules'))).not.toContain('typescript')

  await using redis = await startRedis()
  await using smtp = await startSmtp()
  const env = { ...image.env, REDIS_URL: redis.url, SMTP_URL: smtp.url, PORT: String(await freePort()) }
  const start = ([program, ...args]: string[]) => spawnChild(program!, args, { cwd: image.cwd, env })
  await using server = start(image.command)
  await using worker = start(/^docker run .* shop (.+)/m.exec(commands!)![1]!.split(' '))

  const order = await answerOf(server, `http://127.0.0.1:${env.PORT}/orders`, 'POST')
  expect(order.status).toBe(202)
  const [mail] = await smtp.waitForMessages(1, { timeout })
  expect(mail!.parsed.subject).toBe('A new order')

  for (const child of [server, worker]) {
    child.kill('SIGTERM')
    expect(await child.exited).toMatchObject({ code: 0 })
  }
})
