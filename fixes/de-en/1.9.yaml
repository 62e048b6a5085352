# yaml-language-server: $schema=../../schemas/fixes.schema.json
version: 1
dialect: de-en
release: "1.9"
extends: common to the bundled releases
expect:
  label-ugs-stop: 1
  label-telco-stop: 1
  label-photo-stop: 2
  label-pharm-stop: 1
  label-psych-stop: 1
  label-school-no-stop: 6
  label-print-no-stop: 2
  label-irl: 3
  placeholder-sth-space: 5
  placeholder-sth-semicolon: 3
  leftover-trends: 1
fixes:
  - id: label-am
    why: The label is written 'Am.' everywhere else.
    find: "[Am .]"
    replace: "[Am.]"
    expect: 1
  - id: empty-unit-note
    why: Nothing follows this separator.
    find: "note;;"
    replace: "note;"
    expect: 1
  - id: label-art
    why: The label is written 'art' everywhere else.
    find: "[art.]"
    replace: "[art]"
    expect: 2
  - id: unclosed-abbreviation-photovoltaics-pv
    why: The abbreviation has no closing slash.
    find: "photovoltaics /PV;"
    replace: "photovoltaics /PV/;"
    expect: 1
  - id: grammar-adv
    why: The grammar tag is written 'adv' everywhere else.
    find: "{adv.}"
    replace: "{adv}"
    expect: 1
  - id: control-character
    why: U+0085 is a Windows-1252 '…' that was read as Latin-1.
    find: "\x85"
    replace: "…"
    expect: 8
  - id: control-character-2
    why: U+0091 is a Windows-1252 '‘' that was read as Latin-1.
    find: "\x91"
    replace: "‘"
    expect: 1
