import { cpSync, mkdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { run } from './workspace.ts'

interface Stage {
  cwd: string
  env: Record<string, string>
  command: string[]
}

/**
 * Carries out a Dockerfile's steps on this machine, with a folder of `directory` as each stage's root, and gives the
 * last stage. The base image and the user are not reproduced.
 */
export async function buildWithoutDocker(
  dockerfile: string,
  context: string,
  directory: string,
): Promise<Stage> {
  let stageRoot!: string
  let stage!: Stage
  for (const [, instruction, text] of dockerfile.matchAll(/^(\S+) (.+)/gm)) {
    const words = text!.split(' ')
    switch (instruction) {
      case 'FROM':
        stageRoot = join(directory, words[2] ?? 'image')
        stage = { cwd: stageRoot, env: {}, command: [] }
        break
      case 'WORKDIR':
        stage.cwd = join(stageRoot, text!)
        mkdirSync(stage.cwd, { recursive: true })
        break
      case 'ENV':
        Object.assign(stage.env, Object.fromEntries(words.map((pair) => pair.split('='))))
        break
      case 'COPY': {
        const from = words[0]!.startsWith('--from=')
          ? join(directory, words.shift()!.split('=')[1]!)
          : context
        const target = words.pop()!
        for (const source of words) {
          const to = join(stage.cwd, target, target.endsWith('/') ? basename(source) : '')
          cpSync(join(from, source), to, { recursive: true, verbatimSymlinks: true })
        }
        break
      }
      case 'RUN':
        await run(
          stage.cwd,
          'env',
          ...Object.entries(stage.env).map((pair) => pair.join('=')),
          'sh',
          '-c',
          text!,
        )
        break
      case 'CMD':
        stage.command = JSON.parse(text!) as string[]
        break
      case 'USER':
        break
      default:
        throw new Error(`Cannot carry out ${instruction} without Docker.`)
    }
  }
  return stage
}
