packages:
  # The facade, so that changesets versions it with the rest.
  - .
  - packages/*
  - apps/*
  - examples/*
  - test

allowBuilds:
  esbuild: false
  msgpackr-extract: false

# .npmrc silences npm, and pnpm reads that file too.
loglevel: info

# pnpm's own launchers are shell scripts that need sed, dirname and uname. Links need only Node.
preferSymlinkedExecutables: true
