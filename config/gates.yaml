# yaml-language-server: $schema=../schemas/config.schema.json
# When `check` fails. A number is the most that passes; null switches a gate off. Invalid TEI always fails.
version: 1
gates:
  lost_lines: 0
  stale_fixes: 0
  new_errors: 0  # this and the next two are against the baseline
  new_warnings: 0
  headword_fall_percent: 0.5
  spot_checks: 25  # words taken from the source itself, for each dictionary
  lookups: {}  # such as {deu-eng: {Haus: house, Bank: [bank, bench]}}
