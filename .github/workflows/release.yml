name: Release

on:
  push:
    branches: [main]
  # Repeats a publication that failed. It publishes only what is missing.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # Keeps a pull request with the next version open, and tells whether this push merged one.
  version:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      is-new: ${{ steps.merged.outputs.is-new }}
    steps:
      - uses: actions/checkout@v4
        with:
          # The action reads each note's history, so it needs all of that.
          fetch-depth: 0
      - id: merged
        run: |
          if [ "$GITHUB_EVENT_NAME" = workflow_dispatch ] ||
            ! git diff --quiet HEAD^ HEAD -- packages/common/CHANGELOG.md; then
            echo "is-new=true" >> "$GITHUB_OUTPUT"
          fi
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: changesets/action@v1
        if: ${{ !steps.merged.outputs.is-new }}
        with:
          version: npm run release:version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  # This is a job of its own, so that it has no credentials for the real registry.
  rehearse:
    needs: version
    if: needs.version.outputs.is-new
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run release:rehearse

  publish:
    needs: rehearse
    runs-on: ubuntu-latest
    concurrency: publish
    permissions:
      contents: write
      # For trusted publishing, and for provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          # The release looks up the commit that set the version.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      # Trusted publishing needs this version or a later one.
      - run: npm install --global npm@^11.5.1
      - run: npm run build
      - run: npm run release
        env:
          NPM_CONFIG_PROVENANCE: "true"
          GIT_COMMITTER_NAME: ${{ github.actor }}
          GIT_COMMITTER_EMAIL: ${{ github.actor }}@users.noreply.github.com
      - run: git push --tags
