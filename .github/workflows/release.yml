# Builds the files of a release for a tag, and attaches them to a draft. docs/internals/releases.md explains them.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: mamba-org/setup-micromamba@v3
      - run: scripts/release "$GITHUB_REF_NAME"
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes "" target/release-files/*
        env:
          GH_TOKEN: ${{ github.token }}
