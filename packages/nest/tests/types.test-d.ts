import { FacadeModule } from '@facade/nest'
import type { ModuleMetadata } from '@nestjs/common'
import { expectTypeOf } from 'vitest'

declare class Env {
  url: string
}

export const metadata: ModuleMetadata = {
  imports: [
    FacadeModule.forRoot(),
    FacadeModule.forRootAsync({ useFactory: async () => ({}) }),
    FacadeModule.forRootAsync({
      inject: [Env, 'port'],
      useFactory(env, _port: number) {
        expectTypeOf(env).toEqualTypeOf<Env>()
        return {}
      },
    }),
  ],
}

// @ts-expect-error The parameter does not fit what is injected.
FacadeModule.forRootAsync({ inject: [Env], useFactory: (_env: string) => ({}) })
// @ts-expect-error There is no such option.
FacadeModule.forRoot({ provider: [] })
