// Every setting that is text, a number or a boolean must compile with `process.env.X`.

import type { memoryStore } from '@facade/cache'
import type { postgresStore } from '@facade/cache/postgres'
import type { redisStore } from '@facade/cache/redis'
import type { AppConfig } from '@facade/core'
import type {} from '@facade/events'
import type {} from '@facade/http'
import type { consoleChannel, fileChannel, stackChannel } from '@facade/log'
import type { mailChannel, webhookChannel } from '@facade/notifications'
import type { bullmqConnection } from '@facade/queue/bullmq'
import type { postgresConnection } from '@facade/queue/postgres'
import type { localDisk } from '@facade/storage'
import type { azureDisk } from '@facade/storage/azure'
import type { s3Disk } from '@facade/storage/s3'
import type {} from '@facade/telemetry'

/** Objects that the application makes itself, and lists, which it writes in its code. */
type Opaque = Function | Date | URL | URLSearchParams | Headers | readonly unknown[]
type Clients = 'client' | 'pool'

/** The paths at and below `Value` where a variable of the environment would not compile. */
type Refusing<Value, Path extends string> =
  | ([Extract<Value, string | number | boolean>] extends [never]
      ? never
      : string | undefined extends Value
        ? never
        : Path)
  | RefusingBelow<Exclude<Extract<Value, object>, Opaque | string>, Path>

type RefusingBelow<Value, Path extends string> = Value extends unknown
  ? ValuesOf<{
      [Key in keyof Value & string as Exclude<Key, Clients>]: Refusing<Value[Key], `${Path}.${Key}`>
    }>
  : never

type ValuesOf<Fields> = Fields[keyof Fields]

/** Without its index signature, which would hide the named options. */
type Declared<Options> = { [Name in keyof Options as string extends Name ? never : Name]: Options[Name] }

declare function check<_Paths extends never>(): void

// @ts-expect-error the check finds a nested setting that must be a string
check<Refusing<{ auth?: { user: string } }, 'sample'>>()
// @ts-expect-error and one that must be a number
check<Refusing<{ port?: number }, 'sample'>>()

check<Refusing<Omit<AppConfig, 'mail'>, 'config'>>()
check<Refusing<Parameters<typeof memoryStore>[0], 'memoryStore'>>()
check<Refusing<Parameters<typeof redisStore>[0], 'redisStore'>>()
check<Refusing<Parameters<typeof postgresStore>[0], 'postgresStore'>>()
check<Refusing<Parameters<typeof consoleChannel>[0], 'consoleChannel'>>()
check<Refusing<Parameters<typeof fileChannel>[0], 'fileChannel'>>()
check<Refusing<Parameters<typeof mailChannel>[0], 'mailChannel'>>()
check<Refusing<Parameters<typeof webhookChannel>[0], 'webhookChannel'>>()
check<Refusing<Parameters<typeof bullmqConnection>[0], 'bullmqConnection'>>()
check<Refusing<Parameters<typeof postgresConnection>[0], 'postgresConnection'>>()
check<Refusing<Parameters<typeof localDisk>[0], 'localDisk'>>()
check<Refusing<Declared<Parameters<typeof s3Disk>[0]>, 's3Disk'>>()
check<Refusing<Parameters<typeof azureDisk>[0], 'azureDisk'>>()
check<Refusing<Parameters<typeof stackChannel>[1], 'stackChannel'>>()
