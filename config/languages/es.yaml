# yaml-language-server: $schema=../../schemas/config.schema.json
version: 1
languages:
  es:
    name: Spanish
    iso3: spa
    placeholders:
      objects: [alguien, algo]
    prepositions: [a, al, ante, bajo, con, contra, de, del, desde, en, entre, hacia, hasta, para, por, sin, sobre, tras]
    genitives: [de, del]
    determiners: [el, la, los, las, un, una, unos, unas, mi, tu, su]
    conjunctions: ["y", o, que, "no"]
    list_ends: [etc.]
    nouns:
      plurals: [["", s], ["", es], [z, ces], [ón, ones]]
