# Runs every check. See docs/publishing.md.
name: Test

on:
  pull_request:
  # pages.yml and release.yml run this first.
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # On Debian, and as root, the script installs the browsers and the other programs that it needs.
    container: rust:bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/cache@v6
        with:
          path: ~/.cache/pusch-grid
          key: tools-debian-${{ hashFiles('Cargo.lock', 'scripts/env.sh') }}
          restore-keys: tools-debian-
      - run: scripts/test
