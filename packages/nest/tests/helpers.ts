import type { AppOptions } from '@facade/core'
import { FacadeModule } from '@facade/nest'
import { Module, type ModuleMetadata } from '@nestjs/common'
import { Test } from '@nestjs/testing'

/** `@Module(metadata) class {}`, which needs no compiler option. */
export function moduleOf(metadata: ModuleMetadata) {
  class FeatureModule {}
  Module(metadata)(FeatureModule)
  return FeatureModule
}

export const testingModule = (options: AppOptions, { imports = [], ...metadata }: ModuleMetadata = {}) =>
  Test.createTestingModule({ imports: [...imports, FacadeModule.forRoot(options)], ...metadata })

export const startNest = async (options: AppOptions, metadata?: ModuleMetadata) =>
  (await testingModule(options, metadata).compile()).init()

export class Db {
  rows: unknown[] = []
}
