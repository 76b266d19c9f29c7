/**
 * The type of `createApp({ config })`. Each package adds its section, and so can an application.
 *
 * @example
 * declare module '@facade/core' {
 *   interface AppConfig { shop?: { currency: string } }
 * }
 */
export interface AppConfig {}

type Child<Parent, Name extends string> = Name extends keyof NonNullable<Parent>
  ? | NonNullable<Parent>[Name]
    | Extract<Parent, undefined>
    | (string extends keyof NonNullable<Parent> ? undefined : never)
  : unknown

/** The type at a dotted path of {@link AppConfig}, or `unknown` where it declares none. */
export type ConfigValue<Path extends string, Parent = AppConfig> = Path extends `${infer Name}.${infer Rest}`
  ? ConfigValue<Rest, Child<Parent, Name>>
  : Child<Parent, Path>

/** The declared type, or else that of the fallback. */
export type ConfigValueOr<Path extends string, Fallback> =
  unknown extends ConfigValue<Path> ? Fallback : Exclude<ConfigValue<Path>, undefined> | Fallback
