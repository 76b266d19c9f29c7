import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { hasRedis, startRedis, startRedisCluster } from '../src/index.ts'

describe.skipIf(!hasRedis)('Redis', () => {
  test('keeps its data over a crash', async () => {
    await using redis = await startRedis({
      password: 'p@ss',
      args: ['--appendonly', 'yes', '--appendfsync', 'always'],
    })
    await redis.command('set', 'key', 'value')
    await redis.kill()
    await expect(redis.command('ping')).rejects.toThrow('refused')
    await redis.start()
    expect(await redis.command('get', 'key')).toBe('value')
  })

  test('removes its directory on stop', async () => {
    await using redis = await startRedis({ args: ['--appendonly', 'yes'] })
    await redis.command('set', 'key', 'value')
    await redis.stop()
    expect(existsSync(redis.directory)).toBe(false)
  })

  test('says why it could not start', async () => {
    await expect(startRedis({ args: ['--no-such-setting', '1'] })).rejects.toThrow('no-such-setting')
  })

  test('forms a cluster of three masters', async () => {
    await using cluster = await startRedisCluster()
    expect(cluster.nodes).toHaveLength(3)
    for (const server of cluster.servers)
      expect(await server.command('cluster', 'info')).toContain('cluster_size:3')
  })
})
