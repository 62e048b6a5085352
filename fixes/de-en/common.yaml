# yaml-language-server: $schema=../../schemas/fixes.schema.json
# Faults that both 1.9 and devel 2023-01-30 have. The counts are devel's; 1.9.yaml has its own where they differ.
version: 1
dialect: de-en
release: common to the bundled releases
fixes:
  # Stray control characters
  - id: control-apostrophe
    why: U+0092 is a Windows-1252 apostrophe that was read as Latin-1.
    find: "d\x92art"
    replace: "d’art"
    expect: 1
  - id: control-dash
    why: U+0096 is a Windows-1252 dash that was read as Latin-1.
    find: "\x96"
    replace: "–"
    expect: 3

  # Misplaced brackets and slashes
  - id: search-word-nuclear-scientist
    why: The plural ending stands behind the search word.
    find: "scientist <nuclear scientist>s"
    replace: "scientists <nuclear scientists>"
    expect: 1
  - id: search-word-light-barrier
    why: The plural ending stands behind the search word.
    find: "barrier <light barrier>s"
    replace: "barriers <light barriers>"
    expect: 1
  - id: plural-governor
    why: The plural ending stands behind the abbreviation.
    find: "governor /Gov./s"
    replace: "governors /Gov./"
    expect: 1
  - id: plural-emergency-room
    why: The plural ending stands behind the abbreviation.
    find: "emergency room /ER/s"
    replace: "emergency rooms /ER/"
    expect: 1
  - id: plural-attorney
    why: The plural ending stands behind the abbreviation.
    find: "attorney /atty/s"
    replace: "attorneys /atty/"
    expect: 1
  - id: abbreviation-mfm
    why: A slash of the abbreviation is missing or misplaced.
    find: "management /MFM"
    replace: "management /MFM/"
    expect: 1
  - id: abbreviation-acct
    why: A slash of the abbreviation is missing or misplaced.
    find: "/acct; a/c/"
    replace: "/acct/ /a/c/"
    expect: 1
  - id: abbreviation-idb
    why: A slash of the abbreviation is missing or misplaced.
    find: "/IADB/ IDB/"
    replace: "/IADB/ /IDB/"
    expect: 1
  - id: abbreviation-esc
    why: A slash of the abbreviation is missing or misplaced.
    find: "/esc /"
    replace: "/esc/"
    expect: 1
  - id: abbreviation-sar
    why: A slash of the abbreviation is missing or misplaced.
    find: "/ SAR/"
    replace: "/SAR/"
    expect: 1
  - id: abbreviation-wpu
    why: A slash of the abbreviation is missing or misplaced.
    find: "/ WPU/"
    replace: "/WPU/"
    expect: 1
  - id: abbreviation-dr-phil-nat
    why: A slash of the abbreviation is missing or misplaced.
    find: "/ Dr phil. nat./"
    replace: "/Dr. phil. nat./"
    expect: 1
  - id: abbreviation-fm-abm
    why: A slash of the abbreviation is missing or misplaced.
    find: "/ 3 Fm abm./"
    replace: "/3 Fm abm./"
    expect: 1
  - id: abbreviation-b-w
    why: A slash of the abbreviation is missing or misplaced.
    find: "/B&W, b&w, B/W/"
    replace: "/B&W/ /b&w/ /B/W/"
    expect: 1
  - id: abbreviation-s-w
    why: A slash of the abbreviation is missing or misplaced.
    find: "/sw, s/w/"
    replace: "/sw/ /s/w/"
    expect: 1
  - id: gender-centre
    why: The braces around the gender are missing.
    find: "Centre n(Region"
    replace: "Centre {n} (Region"
    expect: 1
  - id: gender-bestockung
    why: The gender stands inside the gloss.
    find: "Bestockung (bodennahe {f} "
    replace: "Bestockung {f} (bodennahe "
    expect: 1
  - id: gloss-parting
    why: This is a gloss, not a label.
    find: "[parting]"
    replace: "(parting)"
    expect: 1
  - id: optional-prograde
    why: This is an optional word, not a label.
    find: "[prograde]"
    replace: "(prograde)"
    expect: 1
  - id: optional-optical
    why: This is an optional word, not a label.
    find: "[optical]"
    replace: "(optical)"
    expect: 1
  - id: optional-close
    why: This is an optional word, not a label.
    find: "[close]"
    replace: "(close)"
    expect: 1
  - id: gloss-fluid
    why: This is a gloss, not a label.
    find: "[fluid]"
    replace: "(fluid)"
    expect: 1
  - id: gloss-stone
    why: This is a gloss, not a label.
    find: "[stone]"
    replace: "(stone)"
    expect: 1
  - id: optional-tabular
    why: This is an optional word, not a label.
    find: "[tabular]"
    replace: "(tabular)"
    expect: 1
  - id: gloss-book
    why: This is a gloss, not a label.
    find: "[book]"
    replace: "(book)"
    expect: 1
  - id: gloss-drink
    why: This is a gloss, not a label.
    find: "[drink]"
    replace: "(drink)"
    expect: 1
  - id: gloss-currency
    why: This is a gloss, not a label.
    find: "[currency]"
    replace: "(currency)"
    expect: 1
  - id: gloss-person
    why: This is a gloss, not a label.
    find: "[person]"
    replace: "(person)"
    expect: 1
  - id: gloss-persons
    why: This is a gloss, not a label.
    find: "[persons]"
    replace: "(persons)"
    expect: 1
  - id: gloss-personen
    why: This is a gloss, not a label.
    find: "[Personen]"
    replace: "(Personen)"
    expect: 1
  - id: gloss-mengenangabe
    why: This is a gloss, not a label.
    find: "[Mengenangabe]"
    replace: "(Mengenangabe)"
    expect: 1
  - id: gloss-eines-kleides-etc
    why: This is a gloss, not a label.
    find: "[eines Kleides, etc.]"
    replace: "(eines Kleides, etc.)"
    expect: 1

  # Grammar in braces
  - id: government-dat
    why: The full stop of the case is missing.
    find: "{+Dat}"
    replace: "{+Dat.}"
    expect: 2
  - id: past-awake
    why: A full stop stands for the comma.
    find: "awoken. awaked"
    replace: "awoken, awaked"
    expect: 1
  - id: past-stink
    why: A semicolon parts the past from the participle.
    find: "{stank/stunk, stunk}"
    replace: "{stank, stunk; stunk}"
    expect: 1
  - id: past-strive
    why: Past forms come first, then participles.
    find: "{strove, striven / strived; strived}"
    replace: "{strove, strived; striven, strived}"
    expect: 1
  - id: past-work
    why: The past of "work" is "worked".
    find: "{work; worked}"
    replace: "{worked; worked}"
    expect: 1
  - id: pronoun-is
    why: A slip for "it".
    find: "I/he/she/is "
    replace: "I/he/she/it "
    expect: 1

  # Labels with a full stop too few or too many
  - id: label-cook-stop
    why: The label ends in a full stop everywhere else.
    find: "[cook]"
    replace: "[cook.]"
    expect: 4
  - id: label-ugs-stop
    why: The label ends in a full stop everywhere else.
    find: "[ugs]"
    replace: "[ugs.]"
    expect: 2
  - id: label-telco-stop
    why: The label ends in a full stop everywhere else.
    find: "[telco]"
    replace: "[telco.]"
    expect: 3
  - id: label-photo-stop
    why: The label ends in a full stop everywhere else.
    find: "[photo]"
    replace: "[photo.]"
    expect: 4
  - id: label-textil-stop
    why: The label ends in a full stop everywhere else.
    find: "[textil]"
    replace: "[textil.]"
    expect: 3
  - id: label-pharm-stop
    why: The label ends in a full stop everywhere else.
    find: "[pharm]"
    replace: "[pharm.]"
    expect: 2
  - id: label-psych-stop
    why: The label ends in a full stop everywhere else.
    find: "[psych]"
    replace: "[psych.]"
    expect: 2
  - id: label-meteo-stop
    why: The label ends in a full stop everywhere else.
    find: "[meteo]"
    replace: "[meteo.]"
    expect: 2
  - id: label-poet-stop
    why: The label ends in a full stop everywhere else.
    find: "[poet]"
    replace: "[poet.]"
    expect: 1
  - id: label-hist-stop
    why: The label ends in a full stop everywhere else.
    find: "[hist]"
    replace: "[hist.]"
    expect: 1
  - id: label-relig-stop
    why: The label ends in a full stop everywhere else.
    find: "[relig]"
    replace: "[relig.]"
    expect: 1
  - id: label-ling-stop
    why: The label ends in a full stop everywhere else.
    find: "[ling]"
    replace: "[ling.]"
    expect: 1
  - id: label-school-no-stop
    why: The label has no full stop anywhere else.
    find: "[school.]"
    replace: "[school]"
    expect: 10
  - id: label-print-no-stop
    why: The label has no full stop anywhere else.
    find: "[print.]"
    replace: "[print]"
    expect: 5
  - id: label-bw-no-stop
    why: The label has no full stop anywhere else.
    find: "[BW.]"
    replace: "[BW]"
    expect: 1
  - id: label-formal-no-stop
    why: The label has no full stop anywhere else.
    find: "[formal.]"
    replace: "[formal]"
    expect: 1

  # Misspelt labels
  - id: label-br-comma
    why: The label is misspelt.
    find: "[Br,]"
    replace: "[Br.]"
    expect: 1
  - id: label-altertuermlich
    why: The label is misspelt.
    find: "[altertürmlich]"
    replace: "[altertümlich]"
    expect: 2
  - id: label-veraltentd
    why: The label is misspelt.
    find: "[veraltentd]"
    replace: "[veraltend]"
    expect: 1
  - id: label-ug
    why: The label is misspelt.
    find: "[ug]"
    replace: "[ugs.]"
    expect: 1
  - id: label-am-capitals
    why: The label is misspelt.
    find: "[AM.]"
    replace: "[Am.]"
    expect: 1
  - id: label-bw-small
    why: The label is misspelt.
    find: "[Bw]"
    replace: "[BW]"
    expect: 1
  - id: label-welch
    why: The label is misspelt.
    find: "[Welch]"
    replace: "[Wales]"
    expect: 1

  # Other spellings of known labels
  - id: label-elect
    why: The file spells this label another way everywhere else.
    find: "[elect.]"
    replace: "[electr.]"
    expect: 1
  - id: label-milit
    why: The file spells this label another way everywhere else.
    find: "[milit.]"
    replace: "[mil.]"
    expect: 1
  - id: label-irl
    why: The file spells this label another way everywhere else.
    find: "[Irl.]"
    replace: "[Ir.]"
    expect: 5
  - id: label-mass-nouns
    why: The file spells this label another way everywhere else.
    find: "[mass nouns]"
    replace: "[mass noun]"
    expect: 1

  # Placeholders
  - id: placeholder-etw-space
    why: The placeholder ends in a full stop.
    find: " etw "
    replace: " etw. "
    expect: 4
  - id: placeholder-etw-slash-space
    why: The placeholder ends in a full stop.
    find: "/etw "
    replace: "/etw. "
    expect: 3
  - id: placeholder-etw-semicolon
    why: The placeholder ends in a full stop.
    find: " etw;"
    replace: " etw.;"
    expect: 1
  - id: placeholder-etw-bracket
    why: The placeholder ends in a full stop.
    find: " etw)"
    replace: " etw.)"
    expect: 3
  - id: placeholder-etw-slash-bracket
    why: The placeholder ends in a full stop.
    find: "/etw)"
    replace: "/etw.)"
    expect: 2
  - id: placeholder-etw-comma
    why: The placeholder ends in a full stop.
    find: " etw,"
    replace: " etw.,"
    expect: 2
  - id: placeholder-jdn-bracket
    why: The placeholder ends in a full stop.
    find: " jdn)"
    replace: " jdn.)"
    expect: 1
  - id: placeholder-jdm-space
    why: The placeholder ends in a full stop.
    find: " jdm "
    replace: " jdm. "
    expect: 1
  - id: placeholder-sth-space
    why: The placeholder ends in a full stop.
    find: " sth "
    replace: " sth. "
    expect: 4
  - id: placeholder-sth-semicolon
    why: The placeholder ends in a full stop.
    find: " sth;"
    replace: " sth.;"
    expect: 1
  - id: placeholder-sth-bracket
    why: The placeholder ends in a full stop.
    find: " sth)"
    replace: " sth.)"
    expect: 1
  - id: placeholder-sth-slash-bracket
    why: The placeholder ends in a full stop.
    find: "/sth)"
    replace: "/sth.)"
    expect: 1
  - id: placeholder-sb-space
    why: The placeholder ends in a full stop.
    find: " sb "
    replace: " sb. "
    expect: 4
  - id: placeholder-sb-slash-space
    why: The placeholder ends in a full stop.
    find: "/sb "
    replace: "/sb. "
    expect: 1
  - id: placeholder-sb-semicolon
    why: The placeholder ends in a full stop.
    find: " sb;"
    replace: " sb.;"
    expect: 1
  - id: placeholder-sth-lightly
    why: The placeholder is mistyped.
    find: "sth.lightly"
    replace: "sth. lightly"
    expect: 1
  - id: placeholder-sth-as
    why: The placeholder is mistyped.
    find: "sth.as a"
    replace: "sth. as a"
    expect: 1
  - id: placeholder-sb-sth
    why: The placeholder is mistyped.
    find: "(sb.sth.)"
    replace: "(sb./sth.)"
    expect: 1

  # Plurals and singulars that do not match
  - id: plural-antiandrenergikuma
    why: The plural is misspelt.
    find: "Antiandrenergikuma {pl}"
    replace: "Antiandrenergika {pl}"
    expect: 1
  - id: plural-adrenolytikuma
    why: The plural is misspelt.
    find: "Adrenolytikuma {pl}"
    replace: "Adrenolytika {pl}"
    expect: 1
  - id: plural-sympathikolytikuma
    why: The plural is misspelt.
    find: "Sympathikolytikuma {pl}"
    replace: "Sympathikolytika {pl}"
    expect: 1
  - id: plural-panoptikuma
    why: The plural is misspelt.
    find: "Panoptikuma {pl}"
    replace: "Panoptiken {pl}"
    expect: 1
  - id: plural-alltagsphaenome
    why: The plural is misspelt.
    find: "Alltagsphänome {pl}"
    replace: "Alltagsphänomene {pl}"
    expect: 1
  - id: plural-grenzflaechenphaenome
    why: The plural is misspelt.
    find: "Grenzflächenphänome {pl}"
    replace: "Grenzflächenphänomene {pl}"
    expect: 1
  - id: plural-autoloksle
    why: The plural is misspelt.
    find: "Autoloksle {pl}"
    replace: "Autolokale {pl}"
    expect: 1
  - id: plural-schauispielprofis
    why: The plural is misspelt.
    find: "Schauispielprofis {pl}"
    replace: "Schauspielprofis {pl}"
    expect: 1
  - id: plural-einparteienstaatenn
    why: The plural is misspelt.
    find: "Einparteienstaatenn {pl}"
    replace: "Einparteienstaaten {pl}"
    expect: 1
  - id: plural-hilfstoffe
    why: The plural is misspelt.
    find: "Hilfstoffe {pl}"
    replace: "Hilfsstoffe {pl}"
    expect: 1
  - id: plural-kochmulder
    why: The plural is misspelt.
    find: "Kochmulder {pl}"
    replace: "Kochmulden {pl}"
    expect: 1
  - id: plural-krankelager
    why: The plural is misspelt.
    find: "Krankelager {pl}"
    replace: "Krankenlager {pl}"
    expect: 1
  - id: plural-lautsprecherkabe
    why: The plural is misspelt.
    find: "Lautsprecherkabe {pl}"
    replace: "Lautsprecherkabel {pl}"
    expect: 1
  - id: plural-pappschachiteln
    why: The plural is misspelt.
    find: "Pappschachiteln {pl}"
    replace: "Pappschachteln {pl}"
    expect: 1
  - id: plural-pendelinsen
    why: The plural is misspelt.
    find: "Pendelinsen {pl}"
    replace: "Pendellinsen {pl}"
    expect: 1
  - id: plural-pensionsysteme
    why: The plural is misspelt.
    find: "Pensionsysteme {pl}"
    replace: "Pensionssysteme {pl}"
    expect: 1
  - id: plural-privatdarlehe
    why: The plural is misspelt.
    find: "Privatdarlehe {pl}"
    replace: "Privatdarlehen {pl}"
    expect: 1
  - id: plural-produktionsysteme
    why: The plural is misspelt.
    find: "Produktionsysteme {pl}"
    replace: "Produktionssysteme {pl}"
    expect: 1
  - id: plural-reaktionsysteme
    why: The plural is misspelt.
    find: "Reaktionsysteme {pl}"
    replace: "Reaktionssysteme {pl}"
    expect: 1
  - id: plural-rechtschreibungsreformrn
    why: The plural is misspelt.
    find: "Rechtschreibungsreformrn {pl}"
    replace: "Rechtschreibungsreformen {pl}"
    expect: 1
  - id: plural-emblemene
    why: The plural is misspelt.
    find: "Emblemene {pl}"
    replace: "Embleme {pl}"
    expect: 1
  - id: plural-sprungwaerfe
    why: The plural is misspelt.
    find: "Sprungwärfe {pl}"
    replace: "Sprungwürfe {pl}"
    expect: 1
  - id: plural-tabelettenpressen
    why: The plural is misspelt.
    find: "Tabelettenpressen {pl}"
    replace: "Tablettenpressen {pl}"
    expect: 1
  - id: plural-fallein
    why: The plural is misspelt.
    find: "Fallein {pl}"
    replace: "Fallen {pl}"
    expect: 1
  - id: plural-verkehrsinformationsysteme
    why: The plural is misspelt.
    find: "Verkehrsinformationsysteme {pl}"
    replace: "Verkehrsinformationssysteme {pl}"
    expect: 1
  - id: plural-eisenmetale
    why: The plural is misspelt.
    find: "Eisenmetale {pl}"
    replace: "Eisenmetalle {pl}"
    expect: 1
  - id: singular-notaritatsgehilfe
    why: The singular is misspelt.
    find: "Notaritatsgehilfe {m}"
    replace: "Notariatsgehilfe {m}"
    expect: 1
  - id: singular-einstelplatz
    why: The singular is misspelt.
    find: "Einstelplatz {m}"
    replace: "Einstellplatz {m}"
    expect: 1
  - id: singular-achsschelkenbolzen
    why: The singular is misspelt.
    find: "Achsschelkenbolzen {m}"
    replace: "Achsschenkelbolzen {m}"
    expect: 1
  - id: plural-alterslimits
    why: The plural is that of another word.
    find: "Alterslimits {pl} | bei"
    replace: "Alterslimiten {pl} | bei"
    expect: 1
  - id: plural-ausbeutungsbetriebe
    why: The plural is that of another word.
    find: "Ausbeutungsbetriebe {pl}"
    replace: "Ausbeuterbetriebe {pl}"
    expect: 1
  - id: plural-beutelherstellmaschinen
    why: The plural is that of another word.
    find: "Beutelherstellmaschinen {pl}"
    replace: "Beutelherstellungsmaschinen {pl}"
    expect: 1
  - id: plural-billets
    why: The plural is misspelt.
    find: "Fahrausweise {pl}; Billets"
    replace: "Fahrausweise {pl}; Billetts"
    expect: 1
  - id: plural-bulldoggen
    why: The plural is that of another word.
    find: "Trecker {pl}; Bulldoggen"
    replace: "Trecker {pl}; Bulldogs"
    expect: 1
  - id: plural-buergerin
    why: The plural is that of another word.
    find: "Bürgerin {f} | Bürger {pl}"
    replace: "Bürgerin {f} | Bürgerinnen {pl}"
    expect: 1
  - id: plural-necessairs
    why: The plural is misspelt.
    find: "Necessairs {pl}"
    replace: "Necessaires {pl}"
    expect: 2
  - id: plural-nuklearpharmana
    why: The plural is misspelt.
    find: "Nuklearpharmana {pl}"
    replace: "Nuklearpharmaka {pl}"
    expect: 1
  - id: plural-papuli
    why: The plural does not follow the word's Latin declension.
    find: "Papuli {pl}"
    replace: "Papulae {pl}"
    expect: 1
  - id: plural-pilea
    why: The plural does not follow the word's Latin declension.
    find: "Pilea {pl} :: fungal cap; pileus | fungal caps; pilea"
    replace: "Pilei {pl} :: fungal cap; pileus | fungal caps; pilei"
    expect: 1
  - id: plural-pokalendspiel
    why: The plural has no ending.
    find: "Pokalendspiel {pl}"
    replace: "Pokalendspiele {pl}"
    expect: 1
  - id: plural-portemonnais
    why: The plural is misspelt.
    find: "Portemonnais {pl}"
    replace: "Portemonnaies {pl}"
    expect: 2
  - id: plural-portika
    why: The plural is misspelt.
    find: "Portika {pl}"
    replace: "Portiken {pl}"
    expect: 1
  - id: plural-radiculi
    why: The plural does not follow the word's Latin declension.
    find: "Radiculi {pl}"
    replace: "Radiculae {pl}"
    expect: 1
  - id: plural-repertoirs
    why: The plural is misspelt.
    find: "Repertoirs {pl}"
    replace: "Repertoires {pl}"
    expect: 1
  - id: plural-schreier
    why: The plural is misspelt.
    find: "Schreiber {pl}; Schreierinnen"
    replace: "Schreier {pl}; Schreierinnen"
    expect: 1
  - id: plural-themenverfehlungen
    why: The plural is that of another word.
    find: "Themenverfehlungen {pl}"
    replace: "Themaverfehlungen {pl}"
    expect: 1
  - id: plural-zugskuechen
    why: The plural is misspelt.
    find: "Zugsküchen {pl}"
    replace: "Zugküchen {pl}"
    expect: 1

  # Leftovers
  - id: leftover-swap-sign-alone
    why: The swap sign stands for a missing translation.
    find: ":: <> |"
    replace: ":: |"
    expect: 1
  - id: leftover-english-placeholder
    why: An English placeholder stands on the German side.
    find: "Transaktion) sth."
    replace: "Transaktion)"
    expect: 1
  - id: leftover-trends
    why: Stray letters.
    find: "trendsisn"
    replace: "trends"
    expect: 2
  - id: leftover-kommt
    why: Two letters are swapped.
    find: "komtm"
    replace: "kommt"
    expect: 1
  - id: leftover-einsenkungen
    why: A letter is missing.
    find: "Einsekungen"
    replace: "Einsenkungen"
    expect: 1

  # Misspelt forms, from which wrong ones would be generated
  - id: form-dinosauriere
    why: The plural has no ending.
    find: "Dinosauriere {pl}"
    replace: "Dinosaurier {pl}"
    expect: 1
  - id: form-truthes
    why: The plural ends in -s.
    find: "truthes"
    replace: "truths"
    expect: 1
  - id: form-vergekuendet
    why: A verb in ver- takes no ge-.
    find: "vergekündet"
    replace: "verkündet"
    expect: 1
  - id: form-ausgegestaltet
    why: A syllable is doubled.
    find: "ausgegestaltet"
    replace: "ausgestaltet"
    expect: 1

  # Remarks in a label's brackets
  - id: remark-chanteuse
    why: A remark belongs in round brackets.
    find: "[French for a female singer, especially in a nightclub]"
    replace: "(French for a female singer, especially in a nightclub)"
    expect: 1
  - id: remark-sauerkohl
    why: A remark belongs in round brackets.
    find: "[in einigen Regionen alternativer Begriff zu Sauerkraut]"
    replace: "(in einigen Regionen alternativer Begriff zu Sauerkraut)"
    expect: 1
  - id: remark-listicle
    why: A remark belongs in round brackets.
    find: "[list + article]"
    replace: "(list + article)"
    expect: 1
  - id: remark-prokrustes
    why: A remark belongs in round brackets.
    find: "[nach einem Riesen der griechischen Mythologie]"
    replace: "(nach einem Riesen der griechischen Mythologie)"
    expect: 1
  - id: remark-kirchner
    why: A remark belongs in round brackets.
    find: "[obs. für Küster, Kirchendiener]"
    replace: "(Küster, Kirchendiener) [obs.]"
    expect: 1
