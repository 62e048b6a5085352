# yaml-language-server: $schema=../../schemas/fixes.schema.json
version: 1
dialect: de-en
release: devel 2023-01-30
extends: common to the bundled releases
fixes:
  # Misplaced brackets and slashes
  - id: baby-boom-separator
    why: The separator stands inside the gloss, where a colon was meant.
    find: "Nachkriegszeit :: 1950er bis 1960er Jahre) [soc.]"
    replace: "Nachkriegszeit: 1950er bis 1960er Jahre) [soc.] ::"
    expect: 1
  - id: abbreviation-neet
    why: A slash of the abbreviation is missing or misplaced.
    find: "/NEET |"
    replace: "/NEET/ |"
    expect: 1
  - id: abbreviation-w-w
    why: A slash of the abbreviation is missing or misplaced.
    find: "/w//w"
    replace: "/w/w/"
    expect: 1
  - id: interjection-in-braces
    why: A part of speech belongs in braces.
    find: "[interj]"
    replace: "{interj}"
    expect: 1

  # Grammar in braces
  - id: gender-fj
    why: A slip for the feminine gender.
    find: "{fj}"
    replace: "{f}"
    expect: 1
  - id: past-dream
    why: A semicolon parts the past from the participle.
    find: "{dreamt, dreamt}"
    replace: "{dreamt; dreamt}"
    expect: 2
  - id: past-thrive
    why: Past forms come first, then participles.
    find: "{thrived; thrived / throve; thriven}"
    replace: "{thrived, throve; thrived, thriven}"
    expect: 3
  - id: past-quit
    why: Past forms come first, then participles.
    find: "{quitted; quitted / quit; quit}"
    replace: "{quitted, quit; quitted, quit}"
    expect: 1
  - id: pronoun-ger
    why: A slip for "er".
    find: "ich/ger/sie"
    replace: "ich/er/sie"
    expect: 1

  # Labels with a full stop too few or too many
  - id: label-phil-stop
    why: The label ends in a full stop everywhere else.
    find: "[phil]"
    replace: "[phil.]"
    expect: 2
  - id: label-can-stop
    why: The label ends in a full stop everywhere else.
    find: "[Can]"
    replace: "[Can.]"
    expect: 2
  - id: label-sci-stop
    why: The label ends in a full stop everywhere else.
    find: "[sci]"
    replace: "[sci.]"
    expect: 2
  - id: label-am-stop
    why: The label ends in a full stop everywhere else.
    find: "[Am]"
    replace: "[Am.]"
    expect: 2
  - id: label-obs-stop
    why: The label ends in a full stop everywhere else.
    find: "[obs]"
    replace: "[obs.]"
    expect: 1
  - id: label-envir-stop
    why: The label ends in a full stop everywhere else.
    find: "[envir]"
    replace: "[envir.]"
    expect: 1
  - id: label-dt-stop
    why: The label ends in a full stop everywhere else.
    find: "[Dt]"
    replace: "[Dt.]"
    expect: 1
  - id: label-bot-stop
    why: The label ends in a full stop everywhere else.
    find: "[bot]"
    replace: "[bot.]"
    expect: 1
  - id: label-adm-stop
    why: The label ends in a full stop everywhere else.
    find: "[adm]"
    replace: "[adm.]"
    expect: 1
  - id: label-aviat-stop
    why: The label ends in a full stop everywhere else.
    find: "[aviat]"
    replace: "[aviat.]"
    expect: 1
  - id: label-norddt-stop
    why: The label ends in a full stop everywhere else.
    find: "[Norddt]"
    replace: "[Norddt.]"
    expect: 1
  - id: label-comp-stop
    why: The label ends in a full stop everywhere else.
    find: "[comp]"
    replace: "[comp.]"
    expect: 1
  - id: label-min-stop
    why: The label ends in a full stop everywhere else.
    find: "[min]"
    replace: "[min.]"
    expect: 1
  - id: label-econ-stop
    why: The label ends in a full stop everywhere else.
    find: "[econ]"
    replace: "[econ.]"
    expect: 1
  - id: label-humor-stop
    why: The label ends in a full stop everywhere else.
    find: "[humor]"
    replace: "[humor.]"
    expect: 1
  - id: label-lux-stop
    why: The label ends in a full stop everywhere else.
    find: "[Lux]"
    replace: "[Lux.]"
    expect: 1
  - id: label-coll-stop
    why: The label ends in a full stop everywhere else.
    find: "[coll]"
    replace: "[coll.]"
    expect: 1
  - id: label-auto-no-stop
    why: The label has no full stop anywhere else.
    find: "[auto.]"
    replace: "[auto]"
    expect: 1

  # Misspelt labels
  - id: label-br-stop-comma
    why: The label is misspelt.
    find: "[Br.,]"
    replace: "[Br.]"
    expect: 1
  - id: label-postpostive
    why: The label is misspelt.
    find: "[postpostive]"
    replace: "[postpositive]"
    expect: 2
  - id: label-schoo
    why: The label is misspelt.
    find: "[schoo]"
    replace: "[school]"
    expect: 1
  - id: label-os
    why: The label is misspelt.
    find: "[Os.]"
    replace: "[Ös.]"
    expect: 1
  - id: label-oe
    why: The label is misspelt.
    find: "[Ö.]"
    replace: "[Ös.]"
    expect: 1
  - id: label-am-small
    why: The label is misspelt.
    find: "[am.]"
    replace: "[Am.]"
    expect: 1
  - id: label-hunter-s-parlance
    why: The label is misspelt.
    find: "[hunter’s parlance]"
    replace: "[hunters’ parlance]"
    expect: 4

  # Other spellings of known labels
  - id: label-elektr
    why: The file spells this label another way everywhere else.
    find: "[elektr.]"
    replace: "[electr.]"
    expect: 3
  - id: label-tech
    why: The file spells this label another way everywhere else.
    find: "[tech.]"
    replace: "[techn.]"
    expect: 2
  - id: label-const
    why: The file spells this label another way everywhere else.
    find: "[const.]"
    replace: "[constr.]"
    expect: 1
  - id: label-environ
    why: The file spells this label another way everywhere else.
    find: "[environ.]"
    replace: "[envir.]"
    expect: 1
  - id: label-aus
    why: The file spells this label another way everywhere else.
    find: "[Aus.]"
    replace: "[Austr.]"
    expect: 6

  # Placeholders
  - id: placeholder-jdn-behelligen
    why: The placeholder is mistyped.
    find: "jdn.behelligen"
    replace: "jdn. behelligen"
    expect: 1
  - id: placeholder-sb-possessive-after
    why: The placeholder is mistyped.
    find: "sb.s’"
    replace: "sb.’s"
    expect: 2
  - id: placeholder-sb-possessive-stop
    why: The placeholder is mistyped.
    find: "sb’s."
    replace: "sb.’s"
    expect: 1
  - id: placeholder-jds
    why: The placeholder is mistyped.
    find: "jd.’s"
    replace: "jds."
    expect: 2
  - id: placeholder-etwl
    why: The placeholder is mistyped.
    find: "etwl."
    replace: "etw."
    expect: 1
  - id: placeholder-sth-two-stops
    why: The placeholder is mistyped.
    find: "sth.."
    replace: "sth."
    expect: 1

  # Plurals and singulars that do not match
  - id: plural-bergbauingenieurinne
    why: The plural is misspelt.
    find: "Bergbauingenieurinne {pl}"
    replace: "Bergbauingenieurinnen {pl}"
    expect: 1
  - id: plural-dirndltrnchten
    why: The plural is misspelt.
    find: "Dirndltrnchten {pl}"
    replace: "Dirndltrachten {pl}"
    expect: 1
  - id: plural-klageliedern
    why: The plural is misspelt.
    find: "Klageliedern {pl}"
    replace: "Klagelieder {pl}"
    expect: 1
  - id: plural-belerusinnen
    why: The plural is misspelt.
    find: "Belerusinnen {pl}"
    replace: "Belarusinnen {pl}"
    expect: 1
  - id: plural-primaria
    why: The plural does not follow the word's Latin declension.
    find: "Primaria {pl}"
    replace: "Primarii {pl}"
    expect: 1

  # Leftovers
  - id: leftover-editing-mark
    why: An editing mark was left in the text.
    find: " #BE_make#"
    replace: ""
    expect: 1
  - id: leftover-spezialeffekt
    why: A stray letter.
    find: "iSpezialeffekt"
    replace: "Spezialeffekt"
    expect: 1
  - id: leftover-festgestellt
    why: A stray letter.
    find: "festigestellt"
    replace: "festgestellt"
    expect: 1

  # Misspelt forms, from which wrong ones would be generated
  - id: form-diing
    why: The participle of die is dying.
    find: "diing away"
    replace: "dying away"
    expect: 2
  - id: form-wegtund
    why: A letter is missing.
    find: "wegtund"
    replace: "wegtuend"
    expect: 1
