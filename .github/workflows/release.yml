# Builds the packages and the single file for a tag. See docs/publishing.md.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: ~/.cache/pusch-grid
          key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/env.sh') }}
          restore-keys: tools-${{ runner.os }}-
      - run: scripts/package
      - uses: actions/upload-artifact@v4
        with:
          name: pusch-grid-${{ github.ref_name }}
          path: target/release-files
          if-no-files-found: error
