name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - uses: actions/setup-go@v5
        with:
          go-version-file: engines/node/go.mod
          cache-dependency-path: engines/*/go.sum
      - name: Install the Rust that built the artifacts, so that their bytes can be compared
        run: rustup default "$(jq -r '.toolchain.rustc | split(" ")[1]' artifacts/manifest.json)"
      - run: bash .ci/run
