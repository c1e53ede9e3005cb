# Builds the tarball once, and runs the suite on it on every kind of machine that it has a binary for.
# For a tag, it then publishes that same file.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag names the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: apt-get update && apt-get install -y bzip2 curl xz-utils gcc make m4 llvm gcc-aarch64-linux-gnu gcc-mingw-w64-x86-64
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - uses: actions/cache@v4
        with:
          path: ~/.cache/radix-gmp
          key: release-${{ hashFiles('scripts/release/**', 'native/**') }}
          restore-keys: release-
      - run: npm run release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: |
            out/release/*.tgz
            out/release/gmp_*
          if-no-files-found: error

  test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2025]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: out/release
      - run: sh scripts/release/test-tarball.sh out/release/radix-gmp-*.tgz

  # Through docker, because the actions themselves do not run in an Alpine container on arm64.
  alpine:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: out/release
      - run: >
          docker run --rm --init --volume "$PWD:/checkout" --workdir /checkout node:22-alpine
          sh -c 'apk add bash util-linux && sh scripts/release/test-tarball.sh out/release/radix-gmp-*.tgz'

  publish:
    if: github.ref_type == 'tag'
    needs: [test, alpine]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: out/release
      - name: Publish the tarball
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npm run release:publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - name: Keep the source of its GMP with the release
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes out/release/*
        env:
          GH_TOKEN: ${{ github.token }}
