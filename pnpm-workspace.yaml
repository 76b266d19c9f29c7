packages:
  - packages/*
  - internal/*
  - apps/*
  - tools/*
  - benchmarks

allowBuilds:
  # Gives every script Node 24, which the tools need. The packages themselves run on Node 20.19.
  node: true
  esbuild: true
  # Ships its binaries.
  better-sqlite3: false
  '@swc/core': false
  msgpackr-extract: false
  unrs-resolver: false
  '@parcel/watcher': false
  protobufjs: false

# An optional peer must never be fetched on our behalf: `@facade/core` on the registry is someone else's.
autoInstallPeers: false

# One version, so that there is one copy of Vitest, and no source can use an API that Node 20 lacks.
overrides:
  '@types/node': ^20.19.43

permissions:
  tsdown:
    skills: false
