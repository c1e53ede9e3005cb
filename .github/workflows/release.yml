# Builds the tarball once, and runs the suite on it on every kind of machine that it has a binary for.
# For a tag, it then publishes that same file. npm trusts this workflow by its file name.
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
      - uses: actions/checkout@v7
      - name: Check that the tag names the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: apt-get update && apt-get install -y bzip2 curl xz-utils gcc make m4 llvm gcc-aarch64-linux-gnu gcc-mingw-w64-x86-64
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-version: 2.9.0-0
          init-shell: none
      - uses: actions/cache@v6
        with:
          path: ~/.cache/radix-gmp
          key: release-${{ hashFiles('scripts/release/**', 'native/**') }}
          restore-keys: release-
      - name: Name this repository in the package, as provenance requires
        run: npm pkg set repository.type=git repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm run release
      - uses: actions/upload-artifact@v7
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
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v8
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
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: release
          path: out/release
      - run: >
          docker run --rm --init --volume "$PWD:/checkout" --workdir /checkout node:22-alpine
          sh -c 'apk add bash util-linux && sh scripts/release/test-tarball.sh out/release/radix-gmp-*.tgz'

  # First, because GMP's source must be available for as long as the package is.
  source:
    if: github.ref_type == 'tag'
    needs: [test, alpine]
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: release
          path: out/release
      - name: Make a release on GitHub, with the tarball and the source of its GMP
        run: >
          gh release create "$GITHUB_REF_NAME" --verify-tag out/release/*
          --notes "See the [changelog]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/blob/$GITHUB_REF_NAME/CHANGELOG.md)."
        env:
          GH_TOKEN: ${{ github.token }}

  publish:
    needs: source
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: read
      # npm trades this for a token that lasts for one publication, and signs the provenance with it.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      # Trusted publishing needs npm 11.5.1 or later, which comes with this Node.
      - uses: actions/setup-node@v7
        with:
          node-version: '^24.5'
          package-manager-cache: false
      - uses: actions/download-artifact@v8
        with:
          name: release
          path: out/release
      - run: npm run release:publish -- --provenance --access public
