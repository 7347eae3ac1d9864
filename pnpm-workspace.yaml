packages:
  - packages/*
  - examples
  - bench
  - integration

# They ship their binaries in packages of their own, so no install script needs to run.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
  - koffi
  - msgpackr-extract
  - unrs-resolver
