version: 1
dialect: de-en
release: "devel 2030-01-02"
fixes:
  # Grammar
  # rebase: retired gender: fixed upstream
  - id: round
    why: A gender belongs in braces.
    in_line: Pfütze
    pattern: '\(([mfn])\)'
    replace: '{\1}'
    upstream: false
  # rebase: kept cook: partly fixed upstream, so it now expects 1, not 2
  - {id: cook, why: The stop is missing., find: "[cook]", replace: "[cook.]", expect: 1}
  - {id: pear, why: Two letters are swapped., find: Brine, replace: Birne}
