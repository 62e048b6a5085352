# yaml-language-server: $schema=../../schemas/config.schema.json
# docs/morphology.md explains rules and recipes. Irregular verbs and particles are in languages/en.yaml.
version: 1
morphology:
  en:
    rows:
      cases: [nom, gen]
      persons: [1 sg, 2 sg, 3 sg, pl]
    rules:
      possessive: [[s, +’], ["", +’s]]
      third: [["(?<![aeiou])y", ies], ["quiz|whiz", +zes], ["stomach", +s], ["[sxz]|[cs]h", +es], ["[^aeiou]o"], ["", +s]]
      participle: [[e, +d], ["(?<![aeiou])y", ied], [c, +ked, +ed], ["([^aeiou])", '\1\1ed', +ed], ["", +ed]]
      past: [["", +]]
      # After one vowel and one consonant only stress decides on doubling, so the participle must show it.
      ing: [["(?:(?<![aeiou])|(?<=qu))[aeiou][^aeiouwxy]"], [ie, ying], ["[eoy]e|^be", +ing], [e, ing], ["", +ing]]
      ed-to-ing: [[ed, ing]]
      er-to-est: [["^more (.*)", 'most \1'], ["(?<!bett)er", est]]
      est-to-er: [["^most (.*)", 'more \1'], ["(?<!^b)est", er]]
    paradigms:
      # A noun with no attested plural may have none, so it gets no table.
      - name: noun
        when: {pl: .}
        columns:
          - {name: sg, rows: cases, cells: [lemma, lemma +’s]}
          - {name: pl, rows: cases, cells: [pl, pl possessive]}
      - name: adjective
        pos: adj
        columns:
          - {name: pos, cells: [lemma]}
          - {name: comp, cells: [comp | sup est-to-er]}
          - {name: sup, cells: [sup | comp er-to-est]}
      - name: verb
        pos: v
        columns:
          - {name: inf, cells: [lemma]}
          - {name: prsp, when: {prsp: .}, cells: [prsp]}
          - {name: prsp, particle: [apart], cells: [base ing | regular ed-to-ing]}
          - {name: pstp, cells: [pstp]}
          - {name: pres, rows: persons, when: {base: ^be}, particle: [apart], cells: [=am, =are, =is, =are]}
          - {name: pres, rows: persons, particle: [apart], cells: [base, base, third, base]}
          - {name: past, rows: persons, when: {base: ^be}, particle: [apart], cells: [=was, =were, =was, =were]}
          - {name: past, rows: persons, particle: [apart], stem: past, cells: [+, +, +, +]}
