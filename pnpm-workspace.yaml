packages:
  - packages/*
  - apps/*
  - tools/*

allowBuilds:
  # Gives every script Node 24, which the tools need. The packages themselves run on Node 20.19.
  node: true
  esbuild: true
  msgpackr-extract: false
  unrs-resolver: false
  '@parcel/watcher': false

# An optional peer must never be fetched on our behalf: `@facade/core` on the registry is someone else's.
autoInstallPeers: false
