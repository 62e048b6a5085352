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
  # Stray control characters
  - id: control-ellipsis
    why: U+0085 is a Windows-1252 '…' that was read as Latin-1.
    find: "\x85"
    replace: "…"
    expect: 8
  - id: control-quote
    why: U+0091 is a Windows-1252 quotation mark that was read as Latin-1, and stands for an apostrophe.
    find: "Volta\x91sche"
    replace: "Volta’sche"
    expect: 1

  # Misplaced brackets and slashes
  - id: empty-unit-note
    why: Nothing follows this separator.
    find: "note;;"
    replace: "note;"
    expect: 1
  - id: abbreviation-pv
    why: The abbreviation has no closing slash.
    find: "photovoltaics /PV;"
    replace: "photovoltaics /PV/;"
    expect: 1
  - id: grammar-adv
    why: The grammar tag is written 'adv' everywhere else.
    find: "{adv.}"
    replace: "{adv}"
    expect: 1
  - id: plural-delivery-order
    why: The plural ending stands behind the abbreviation.
    find: "delivery order /D.O./s"
    replace: "delivery orders /D.O./"
    expect: 1
  - id: plural-injection-site
    why: The plural ending stands behind the abbreviation and a stray letter.
    find: "site /SIS/Ms"
    replace: "sites /SIS/"
    expect: 1
  - id: abbreviation-sis
    why: A stray letter follows the abbreviation.
    find: "/SIS/M;"
    replace: "/SIS/;"
    expect: 1
  - id: search-word-einstudieren
    why: A label is no search word.
    find: "< [mus.] >"
    replace: "[mus.]"
    expect: 1
  - id: search-word-bucuresti
    why: The search word has no opening bracket.
    find: ") Bucuresti>"
    replace: ") <Bucuresti>"
    expect: 1
  - id: grammar-prep
    why: The grammar tag is written 'prp' everywhere else.
    find: "{prep}"
    replace: "{prp}"
    expect: 1

  # Misspelt labels
  - id: label-am-space
    why: The label is written 'Am.' everywhere else.
    find: "[Am .]"
    replace: "[Am.]"
    expect: 1
  - id: label-art-no-stop
    why: The label is written 'art' everywhere else.
    find: "[art.]"
    replace: "[art]"
    expect: 2

  # Plurals and singulars that do not match
  - id: plural-fettmoepse
    why: The plural is misspelt.
    find: "Fettmöüse {pl}"
    replace: "Fettmöpse {pl}"
    expect: 1
  - id: plural-klassifikationsysteme
    why: The plural is misspelt.
    find: "Klassifikationsysteme {pl}"
    replace: "Klassifikationssysteme {pl}"
    expect: 1

  # Remarks in a label's brackets
  - id: remark-bohnenstange
    why: A remark belongs in round brackets.
    find: "[übtr. für eine große, schlanke Person]"
    replace: "(große, schlanke Person) [übtr.]"
    expect: 1
  - id: remark-anhoeren
    why: This is no label, and belongs to no word of the line.
    find: "[übtr.] [anhören]"
    replace: "[übtr.]"
    expect: 1

  # Placeholders
  - id: placeholder-sb-possessive-after
    why: The placeholder is mistyped.
    find: "sb.s' "
    replace: "sb.'s "
    expect: 2
  - id: placeholder-sb-possessive-stop
    why: The placeholder is mistyped.
    find: "sb's."
    replace: "sb.'s"
    expect: 1
  - id: placeholder-jds
    why: The placeholder is mistyped.
    find: "jd.'s"
    replace: "jds."
    expect: 3
