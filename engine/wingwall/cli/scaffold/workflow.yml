# Set the repository variable WINGWALL to what pip should install: a git URL with a tag, or a wheel's URL.
# Wingwall is not on PyPI, so its bare name would install someone else's package, or nothing.
name: Design manual
on: [push, pull_request]
permissions:
  contents: read
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install Wingwall
        env:
          WINGWALL: ${{ vars.WINGWALL }}
        run: pip install "${WINGWALL:?set the repository variable WINGWALL}"
      - name: Check the project
        run: wingwall --annotations check
      - name: Run the examples
        if: ${{ !cancelled() }}
        run: wingwall --annotations test
      - name: Verify that output/ is current
        if: ${{ !cancelled() }}
        run: wingwall --annotations build --check
      - name: Show what the change does
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: wingwall diff "$BASE" --markdown >> "$GITHUB_STEP_SUMMARY"
