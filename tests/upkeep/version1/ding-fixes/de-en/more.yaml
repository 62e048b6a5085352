# Suggested by `ding2tei fixes suggest`. Read each fix, and delete those that are wrong.
version: 1
dialect: de-en
release: "devel 2030-01-02"
extends: "devel 2030-01-02"
fixes:
  # line 11: Glotze {f} [ugs] :: telly
  - id: label-ugs
    why: The label is written 'ugs.' everywhere else.
    find: "[ugs]"
    replace: "[ugs.]"
    expect: 1
