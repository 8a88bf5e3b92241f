packages:
  - packages/*
  - apps/*
  - test

allowBuilds:
  esbuild: false
  msgpackr-extract: false

# .npmrc silences npm, and pnpm reads that file too.
loglevel: info
