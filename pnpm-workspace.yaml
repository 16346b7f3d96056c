packages:
  - packages/*
  - apps/*
  - examples/library
  - tools

# Scripts set environment variables the same way on every system.
shellEmulator: true

# These ship their binaries ready to use and need no install script.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - koffi
  - unrs-resolver
  - webgpu
