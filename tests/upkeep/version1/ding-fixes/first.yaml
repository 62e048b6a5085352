version: 1
release: devel 2030-01-01
fixes:
  # Grammar
  - {id: gender, why: A slip., find: "{fj}", replace: "{f}"}
  - id: round
    why: A gender belongs in braces.
    in_line: Pfütze
    pattern: '\(([mfn])\)'
    replace: '{\1}'
    upstream: false
  - {id: cook, why: The stop is missing., find: "[cook]", replace: "[cook.]", expect: 2}
  - {id: pear, why: Two letters are swapped., find: Brine, replace: Birne}
