# This workflow has been checked with actionlint, but has not run on GitHub.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      publish:
        description: Publish the site to GitHub Pages if the tests pass
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # As root on Debian, npm test installs all three browsers itself.
    container:
      image: node:20-bookworm
      options: --init --shm-size 2g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The reference data is not here, so the tests that need it skip.
      - run: npm test
        env:
          BESTCORNER_REQUIRE_BROWSERS: '1'
      - if: failure()
        uses: actions/upload-artifact@v5
        with:
          name: test-results
          path: test-results
      - if: inputs.publish
        uses: actions/upload-pages-artifact@v4
        with:
          path: dist

  publish:
    if: inputs.publish
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
