name: Nightly

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
    inputs:
      against:
        description: Hold the native runtime to this commit from now on; HEAD accepts a slowdown
        required: false

# The history lives on the branch nightly-history, since caches and artifacts expire.
permissions:
  contents: write

concurrency:
  group: nightly

jobs:
  nightly:
    runs-on: ubuntu-24.04
    timeout-minutes: 340
    steps:
      - uses: actions/checkout@v7
        with:
          # The baseline's commit is built beside the present one.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - name: Install the toolchains
        run: |
          sudo apt-get update
          sudo apt-get install -y gfortran libcoarrays-openmpi-dev libopenmpi-dev openmpi-bin
      - run: npm run setup
      - name: Open the history
        id: history
        run: |
          if git rev-parse --verify --quiet origin/nightly-history; then
            git worktree add -B nightly-history .nightly origin/nightly-history
          else
            git worktree add --detach .nightly
            git -C .nightly switch --orphan nightly-history
          fi
      - name: Run
        timeout-minutes: 300
        env:
          AGAINST: ${{ inputs.against }}
        run: npm run nightly -- ${AGAINST:+--against "$AGAINST"}
      - name: Keep the history
        if: always() && steps.history.outcome == 'success'
        working-directory: .nightly
        run: |
          git add runs/*.json
          git -c user.name='github-actions[bot]' -c user.email='github-actions[bot]@users.noreply.github.com' \
            commit -m "Record the nightly run of ${GITHUB_SHA::9}"
          git push origin nightly-history
      - name: Publish the report and logs
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: nightly-report
          include-hidden-files: true
          path: |
            .nightly/report.html
            .nightly/logs
