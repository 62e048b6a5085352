# yaml-language-server: $schema=../../schemas/fixes.schema.json
# The bundled sample has two faults on purpose, to show both kinds of fix.
version: 1
dialect: de-en
release: sample 2026-12-21
fixes:
  - id: label-cook-stop
    why: The label ends in a full stop everywhere else.
    find: "[cook]"
    replace: "[cook.]"
    expect: 1
  - id: gender-round-brackets
    why: A gender belongs in braces.
    in_line: Pfütze
    pattern: '\(([mfn])\)'
    replace: '{\1}'
    expect: 1
