export { type AzuriteOptions, type AzuriteServer, startAzurite } from './azurite.ts'
export { selfSignedCertificate } from './certificate.ts'
export { type Child, type ChildResult, spawnChild } from './child.ts'
export { createBucket } from './create-bucket.ts'
export { freePort } from './ports.ts'
export { type FaultProxy, type ProxyMode, startProxy } from './proxy.ts'
export { type RedisCluster, startRedisCluster } from './redis-cluster.ts'
export { type RedisOptions, type RedisServer, startRedis } from './redis.ts'
export { type S3Connection, type S3Server, startS3 } from './s3.ts'
export { runScript, type ScriptOptions, spawnScript } from './script.ts'
export { type ReceivedMessage, type SmtpOptions, type SmtpServer, startSmtp } from './smtp.ts'
export type { Stoppable } from './stoppable.ts'
export { chromiumPath, hasOpenssl, hasPgBouncer, hasPostgres, hasRedis, hasS3 } from './tools.ts'
export { waitFor, type WaitOptions } from './wait-for.ts'
export { addDocumentedUser } from './documented-acl.ts'
export { type ReplicatedRedis, startReplicatedRedis } from './redis-failover.ts'
export {
  checkOutFirstRelease,
  checkOutSecondRelease,
  hasFirstRelease,
  hasSecondRelease,
  type Release,
} from './release.ts'
export { type Sentinel, startSentinel } from './redis-sentinel.ts'
export { deferring, foreign, lazy, thenables } from './thenables.ts'
export { type PostgresOptions, type PostgresServer, startPostgres } from './postgres.ts'
export { type PgBouncer, startPgBouncer } from './pgbouncer.ts'
