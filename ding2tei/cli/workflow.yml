# Follows upstream: runs `ding2tei update`, and opens a pull request if there is a new source.
#
# In the repository's settings:
# - set the Actions variable DING2TEI_PACKAGE to what pip is to install, such as git+https://HOST/ding2tei@COMMIT;
# - allow GitHub Actions to create pull requests.
#
# In a public repository, GitHub stops a schedule after 60 days without activity. Enable it again under Actions.
name: Update the Ding dictionaries

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: ding2tei-update

env:
  # As in ding2tei.yaml: `out`, and the first folder under `fixes`.
  OUT: @OUT@
  FIXES: @FIXES@
  BRANCH: ding2tei-update

jobs:
  update:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"

      - name: Install
        env:
          PACKAGE: ${{ vars.DING2TEI_PACKAGE }}
        run: pip install "ding2tei[pronunciation] @ ${PACKAGE:?set the Actions variable DING2TEI_PACKAGE}"

      - name: Update
        run: |
          rm -f "$OUT/update.md"
          # With status 1, something is left to decide, and the pull request says what.
          ding2tei update || { [ $? -eq 1 ] && [ -f "$OUT/update.md" ]; }

      - name: Open the pull request
        env:
          GH_TOKEN: ${{ github.token }}
          BOT: 41898282+github-actions[bot]@users.noreply.github.com
        run: |
          [ -f "$OUT/update.md" ] || exit 0
          cat "$OUT/update.md" >> "$GITHUB_STEP_SUMMARY"
          open=$(gh pr list --head "$BRANCH" --json number,isCrossRepository \
            --jq 'map(select(.isCrossRepository | not))[0].number // empty')
          seen=
          if git ls-remote --exit-code origin "refs/heads/$BRANCH"; then
            git fetch origin "refs/heads/$BRANCH"
            seen=$(git rev-parse FETCH_HEAD)
            if [ "$(git log -1 --format=%ce "$seen")" != "$BOT" ]; then
              echo "::warning::$BRANCH has someone's work, and is left alone. Delete the branch once it is merged."
              exit 0
            fi
          fi
          title=$(sed -n '1s/^# //p' "$OUT/update.md")
          for path in "$FIXES" ding2tei-baseline.*; do
            if [ -e "$path" ]; then git add -- "$path"; fi
          done
          git -c user.name='github-actions[bot]' -c user.email="$BOT" commit --allow-empty --message "$title"
          if [ -z "$open" ] || ! git diff --quiet "$seen" HEAD; then
            git push --force-with-lease="refs/heads/$BRANCH:$seen" origin "HEAD:refs/heads/$BRANCH"
          fi
          if [ -n "$open" ]; then
            gh pr edit "$open" --title "$title" --body-file "$OUT/update.md"
          else
            gh pr create --head "$BRANCH" --base "$GITHUB_REF_NAME" --title "$title" --body-file "$OUT/update.md"
          fi

      - name: Keep the report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: ding2tei-report
          path: |
            ${{ env.OUT }}/report.html
            ${{ env.OUT }}/report.json
          if-no-files-found: ignore
