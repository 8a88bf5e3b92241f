name: Release

on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.workflow_run.head_sha }}
          # The action resets to a commit and reads each changeset's history, so it needs all of that.
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: pnpm install --frozen-lockfile
      # With no changeset the action would publish at any push. Only a merged version may.
      - id: version
        run: |
          if ! git diff --quiet HEAD^ HEAD -- packages/common/CHANGELOG.md; then
            echo "is-new=true" >> "$GITHUB_OUTPUT"
          fi
      # Keeps a pull request with the next version open, and publishes once that is merged.
      - uses: changesets/action@v1
        with:
          branch: main
          publish: ${{ steps.version.outputs.is-new && secrets.NPM_TOKEN && 'pnpm release' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
