import { brand } from './copies/brand.ts'

/**
 * The base of every error that a Facade package throws. Branch on `code`: messages may be reworded.
 *
 * @example
 * if (error instanceof FacadeError && error.code === 'E_BINDING_MISSING') { ... }
 */
export class FacadeError<Code extends string = string> extends Error {
  static {
    brand(this, '@facade/core:FacadeError')
  }

  override name = 'FacadeError'
  readonly code: Code

  constructor(code: Code, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

/** The container was given something that it cannot use, or cannot build what was asked for. */
export class ContainerError extends FacadeError<
  | 'E_BINDING_MISSING'
  | 'E_BINDING_INVALID'
  | 'E_CIRCULAR_DEPENDENCY'
  | 'E_SCOPE_MISSING'
  | 'E_SCOPED_IN_SINGLETON'
> {
  static {
    brand(this, '@facade/core:ContainerError')
  }

  override name = 'ContainerError'
}

/** The application is absent, could not start, or did not stop cleanly. */
export class ApplicationError extends FacadeError<
  | 'E_NO_APPLICATION'
  | 'E_APPLICATION_CLOSED'
  | 'E_DRIVER_CLOSED'
  | 'E_PROVIDER_INVALID'
  | 'E_PROVIDER_FAILED'
  | 'E_SHUTDOWN_FAILED'
  | 'E_ALIAS_TAKEN'
  | 'E_HEALTH_TIMEOUT'
> {
  static {
    brand(this, '@facade/core:ApplicationError')
  }

  override name = 'ApplicationError'
}

/** The configuration is malformed, names a driver that it does not define, or needs a package. */
export class ConfigError extends FacadeError<'E_CONFIG_INVALID' | 'E_DRIVER_UNKNOWN' | 'E_PEER_MISSING'> {
  static {
    brand(this, '@facade/core:ConfigError')
  }

  override name = 'ConfigError'
}

/** A facade was asked for something that its service does not have. */
export class FacadeCallError extends FacadeError<'E_METHOD_MISSING' | 'E_NOT_FAKED'> {
  static {
    brand(this, '@facade/core:FacadeCallError')
  }

  override name = 'FacadeCallError'
}

/** The test helpers stopped a call. Unmet expectations are `AssertionError`s instead. */
export class TestingError extends FacadeError<'E_TEST_AMBIGUOUS' | 'E_STRAY_CALL'> {
  static {
    brand(this, '@facade/core:TestingError')
  }

  override name = 'TestingError'
}

/** A value cannot be stored, or a stored one cannot be read. */
export class CodecError extends FacadeError<
  'E_VALUE_UNSUPPORTED' | 'E_VALUE_TOO_DEEP' | 'E_VALUE_UNREADABLE'
> {
  static {
    brand(this, '@facade/core:CodecError')
  }

  override name = 'CodecError'
}

/** `Context` cannot take these fields, or not here. */
export class ContextError extends FacadeError<'E_CONTEXT_MISSING' | 'E_CONTEXT_TOO_LARGE'> {
  static {
    brand(this, '@facade/core:ContextError')
  }

  override name = 'ContextError'
}

/** An argument has the wrong form. */
export class ArgumentError extends FacadeError<'E_ARGUMENT_INVALID' | 'E_DURATION_INVALID'> {
  static {
    brand(this, '@facade/core:ArgumentError')
  }

  override name = 'ArgumentError'
}

/** The error for an argument of the wrong form. */
export function invalidArgument(message: string): ArgumentError {
  return new ArgumentError('E_ARGUMENT_INVALID', message)
}

/** The message of whatever was thrown, for quoting in the error that wraps it. */
export function messageOf(error: unknown): string {
  const { message, code, errors } = Object(error) as { message?: unknown; code?: unknown; errors?: unknown }
  if (typeof message !== 'string') return typeof error === 'string' ? error : 'a value that is no Error'
  // A refused connection to a host with several addresses is an AggregateError with an empty message.
  if (message === '' && Array.isArray(errors)) return errors.map(messageOf).join('; ')
  return message === '' && typeof code === 'string' ? code : message
}
