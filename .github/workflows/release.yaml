name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write
  id-token: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          # Its npm can publish as a trusted publisher, which needs no token.
          node-version: "24"
      - run: bash .ci/run
      - run: npm run release -- --tag "$GITHUB_REF_NAME" ${{ vars.PUBLISH_TO_NPM == 'true' && '--publish' || '' }}
      - run: gh release create "$GITHUB_REF_NAME" release/* --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
