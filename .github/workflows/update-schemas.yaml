name: Update the schemas

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

jobs:
  update:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "20.19"
          cache: npm
      - run: npm ci
      # If the run stops, this step fails and its log has the pointers.
      - run: npm run update-schemas -- --report "$RUNNER_TEMP/summary.md"
      # This does nothing when no file has changed.
      - uses: peter-evans/create-pull-request@v7
        with:
          branch: update-schemas
          title: Update the upstream schemas
          commit-message: Update the upstream schemas
          body-path: ${{ runner.temp }}/summary.md
