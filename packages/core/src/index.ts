import { markTestProcess } from './testing/test-process.ts'

// Jest, Vitest, Bun and node:test set one of these variables, so their fake timers are followed even with no set-up
// file.
if (process.env.NODE_ENV === 'test' || process.env.NODE_TEST_CONTEXT) markTestProcess()

export type { ShutdownContext } from './runtime/application/shutdown.ts'
export { createApp } from './runtime/application/application.ts'
export type { Application, AppOptions } from './runtime/application/application.ts'
export { ensureApp } from './runtime/application/ensure.ts'
export { App, Config } from './app-facades.ts'
export type { HealthCheck, HealthReport, ServiceHealth } from './runtime/application/health.ts'
export { ServiceProvider, type ProviderClass } from './runtime/application/provider.ts'
export type { ChannelMessage, ChannelName } from './services/channels/messages.ts'
export { codec, type Codec } from './runtime/codec/codec.ts'
export type { ClassCodec, Snapshot } from './runtime/codec/types.ts'
export type { ConfigRepository } from './runtime/config/repository.ts'
export type { AppConfig, ConfigValue } from './runtime/config/types.ts'
export type { Container } from './runtime/container/container.ts'
export { optional, token } from './runtime/container/key.ts'
export type { Class, Key, Resolved, Token, TokenOptions } from './runtime/container/key.ts'
export { Context } from './runtime/context/context.ts'
export { duration, type Duration, type DurationSetting } from './runtime/time/duration.ts'
export {
  ApplicationError,
  ArgumentError,
  CodecError,
  ConfigError,
  ContainerError,
  ContextError,
  FacadeCallError,
  FacadeError,
  TestingError,
} from './runtime/errors.ts'
export { Facade, type FacadeBase } from './facade.ts'
export type {
  FacadeOf,
  FacadeOptions,
  FacadeStatics,
  FakeableFacade,
  FakeOptions,
  FakeStatics,
} from './facade-types.ts'
export type { CallConstraints, Expectation, Mock, MockControls, Public } from './testing/mocks/types.ts'
export type { BooleanSetting, NumberSetting } from './runtime/options/settings.ts'
export type { Driver, DriverContext, DriverFactory } from './services/drivers/driver-manager.ts'
