import { readFileSync } from 'node:fs'
import type { RedisServer } from './redis.ts'

/** Runs the `ACL SETUSER` command for this user exactly as docs/redis.md has it, and gives that user's URL. */
export async function addDocumentedUser(server: RedisServer, user: string): Promise<string> {
  const page = readFileSync(new URL('../../../docs/redis.md', import.meta.url), 'utf8')
  const words = new RegExp(`ACL SETUSER ${user} [^\`]*`)
    .exec(page)![0]
    .trim()
    .split(/[\s\\]+/)
  const reply = await server.command(...words.map((word) => word.replaceAll("'", '')))
  if (reply !== 'OK') throw new Error(reply)
  return `redis://${user}:password@${server.host}:${server.port}`
}
