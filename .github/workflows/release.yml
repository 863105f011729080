# Builds the packages and the single file for a tag. See docs/publishing.md.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  package:
    needs: test
    runs-on: ubuntu-latest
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
          key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/env.sh') }}
          restore-keys: tools-${{ runner.os }}-
      - run: scripts/package
      - uses: actions/upload-artifact@v7
        with:
          name: pusch-grid-${{ github.ref_name }}
          path: target/release-files
          if-no-files-found: error
