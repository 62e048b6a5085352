# yaml-language-server: $schema=../../schemas/config.schema.json
# The lists that Matthias Buchmeier extracts from the English Wiktionary, for any pair of languages.
version: 1
dialects:
  wiktionary:
    detect: '(?i)^.+::.+ from \S*wiktionary\.org'
    languages_in_header: true  # English :: Danish dictionary extracted from …
    title: Wiktionary
    home: https://en.wiktionary.org/wiki/User:Matthias_Buchmeier
    markers:
      groups: ""
      search: []
      swap: []
      reference: ""
      left: {units: [], slashes: pronunciation}  # when it rains, it pours {proverb}
      right: {units: [",", ";"], slashes: transliteration}
      see: "SEE:"
      sentence_tags: [proverb]
      # feitiça {adj} :: feminine form of feitiço
      pointer: "(?i)(?:(?:abbreviated|alternative|archaic|comparative|dated|dialectal|eye|dialect|feminine|masculine|neuter|\
        nonstandard|obsolete|superseded|superlative|plural|singular|past|present|active|passive|first-person|second-person|\
        third-person|indicative|subjunctive|imperative|nominative|genitive|dative|accusative|partitive|apocopic|case) )*\
        (?:(?<= )form|(?<= )spelling|misspelling|participle|gerund|plural|singular|feminine|comparative|superlative) \
        of (?P<word>[^,;:()]+?)\\.?"
      # Wiki links, invisible marks at a word's edge, and the word in "{f} or {n}".
      ignored: '\[\[(?=[^\]]*\]\])|(?<=[^\]])\]\](?<![0-9]\]\])|(?<!\w)[\u200b\u200e\u200f]|[\u200b\u200e\u200f](?!\w)|(?<=\} )or(?= \{)'
    gender_means_noun: false  # open {adj} :: abierto {m}
    open_labels: true
    capitalised_marker: true  # häilyä {v} :: To hover
    # A line is one sense, and what is written on one translation says nothing of the next.
    passes: [verbs, part-of-speech, complements, leading-words, placeholders, alternatives, optional-parts, bare-words, predicates,
      particles]
    left_tags:
      n: {pos: n}
      prop: {pos: pn}
      v: {pos: v}
      adj: {pos: adj}
      adv: {pos: adv}
      prep: {pos: prep}
      postp: {pos: postp}
      conj: {pos: conj}
      art: {pos: art}
      article: {pos: art}
      determiner: {pos: det}
      pron: {pos: pron}
      num: {pos: num}
      cardinal num: {pos: num}
      ordinal num: {pos: num}
      interj: {pos: int}
      particle: {pos: ptcl}
      prefix: {pos: prefix}
      suffix: {pos: suffix}
      affix: {pos: affix}
      infix: {pos: affix}
      interfix: {pos: affix}
      circumfix: {pos: affix}
      phrase: {pos: phrase}
      idiom: {pos: phrase}
      proverb: {pos: proverb}
      abbr: {pos: abbr}
      acronym: {pos: abbr}
      initialism: {pos: abbr}
      contraction: {pos: contraction}
      letter: {pos: letter}
      symbol: {pos: symbol}
      # In the lists into English, the headword's tag has its gender, number and transitivity too.
      m: {pos: n, gen: [masc]}
      f: {pos: n, gen: [fem]}
      c: {pos: n, gen: [common]}
      mf: {pos: n, gen: [masc, fem]}
      p: {pos: n, number: pl}
      mp: {pos: n, gen: [masc], number: pl}
      fp: {pos: n, gen: [fem], number: pl}
      mfp: {pos: n, gen: [masc, fem], number: pl}
      mpfp: {pos: n, gen: [masc, fem], number: pl}
      propm: {pos: pn, gen: [masc]}
      propf: {pos: pn, gen: [fem]}
      propmf: {pos: pn, gen: [masc, fem]}
      abbrm: {pos: abbr, gen: [masc]}
      abbrf: {pos: abbr, gen: [fem]}
      acronymm: {pos: abbr, gen: [masc]}
      acronymf: {pos: abbr, gen: [fem]}
      initialismm: {pos: abbr, gen: [masc]}
      initialismf: {pos: abbr, gen: [fem]}
      vt: {pos: v, subc: [trans]}
      vi: {pos: v, subc: [intr]}
      vr: {pos: v, subc: [refl]}
      vp: {pos: v, subc: [refl]}  # pronominal
      vit: {pos: v, subc: [intr, trans]}
      vti: {pos: v, subc: [trans, intr]}
      vtr: {pos: v, subc: [trans, refl]}
      vtp: {pos: v, subc: [trans, refl]}
      vir: {pos: v, subc: [intr, refl]}
      vip: {pos: v, subc: [intr, refl]}
      vrr: {pos: v, subc: [refl]}
      vitr: {pos: v, subc: [intr, trans, refl]}
    # They combine with hyphens: {m-p}, {f-in}.
    right_tags:
      m: {gen: [masc]}
      f: {gen: [fem]}
      n: {gen: [neut]}
      c: {gen: [common]}
      s: {number: sg}
      d: {number: dual}
      p: {number: pl}
      an: {subc: [animate]}
      in: {subc: [inanimate]}
      pr: {subc: [pers]}
      impf: {subc: [imperfective]}
      pf: {subc: [perfective]}
    # label: [TEI type, meaning]. Wiktionary writes its labels out, so most mean themselves.
    labels:
      US: [geo, United States]
      UK: [geo, United Kingdom]
      NZ: [geo, New Zealand]
      British: [geo, British]
      Australia: [geo, Australia]
      Canada: [geo, Canada]
      Ireland: [geo, Ireland]
      Brazil: [geo, Brazil]
      Portugal: [geo, Portugal]
      Spain: [geo, Spain]
      Latin America: [geo, Latin America]
      Mexico: [geo, Mexico]
      Argentina: [geo, Argentina]
      Bolivia: [geo, Bolivia]
      Chile: [geo, Chile]
      Colombia: [geo, Colombia]
      Costa Rica: [geo, Costa Rica]
      Cuba: [geo, Cuba]
      Dominican Republic: [geo, Dominican Republic]
      Ecuador: [geo, Ecuador]
      El Salvador: [geo, El Salvador]
      Guatemala: [geo, Guatemala]
      Honduras: [geo, Honduras]
      Nicaragua: [geo, Nicaragua]
      Panama: [geo, Panama]
      Paraguay: [geo, Paraguay]
      Peru: [geo, Peru]
      Puerto Rico: [geo, Puerto Rico]
      Uruguay: [geo, Uruguay]
      Venezuela: [geo, Venezuela]
      Valencian: [geo, Valencian]
      Algherese: [geo, Algherese]
      France: [geo, France]
      Quebec: [geo, Quebec]
      Belgium: [geo, Belgium]
      Flemish: [geo, Flemish]
      Netherlands: [geo, Netherlands]
      Switzerland: [geo, Switzerland]
      Austria: [geo, Austria]
      Germany: [geo, Germany]
      Bosnia: [geo, Bosnia]
      Croatia: [geo, Croatia]
      Serbia: [geo, Serbia]
      Taiwan: [geo, Taiwan]
      North Korea: [geo, North Korea]
      South Korea: [geo, South Korea]
      regional: [geo, regional]
      dialectal: [geo, dialectal]
      Bokmål: [lang, Bokmål]
      Nynorsk: [lang, Nynorsk]
      Bosnian: [lang, Bosnian]
      Croatian: [lang, Croatian]
      Serbian: [lang, Serbian]
      Ekavian: [lang, Ekavian]
      Ijekavian: [lang, Ijekavian]
      colloquial: [reg, colloquial]
      informal: [reg, informal]
      familiar: [reg, familiar]
      slang: [reg, slang]
      vulgar: [reg, vulgar]
      formal: [reg, formal]
      polite: [reg, polite]
      honorific: [reg, honorific]
      humble: [reg, humble]
      literary: [reg, literary]
      poetic: [reg, poetic]
      technical: [reg, technical]
      pejorative: [reg, pejorative]
      derogatory: [reg, derogatory]
      offensive: [reg, offensive]
      humorous: [reg, humorous]
      euphemistic: [reg, euphemistic]
      childish: [reg, childish]
      figurative: [style, figurative]
      figuratively: [style, figuratively]
      idiomatic: [style, idiomatic]
      literally: [style, literally]
      by extension: [style, by extension]
      archaic: [time, archaic]
      dated: [time, dated]
      obsolete: [time, obsolete]
      historical: [time, historical]
      rare: [plev, rare]
      accounting: [dom, accounting]
      agriculture: [dom, agriculture]
      anatomy: [dom, anatomy]
      architecture: [dom, architecture]
      arts: [dom, arts]
      astronomy: [dom, astronomy]
      biochemistry: [dom, biochemistry]
      biology: [dom, biology]
      botany: [dom, botany]
      card games: [dom, card games]
      chemistry: [dom, chemistry]
      chess: [dom, chess]
      Christianity: [dom, Christianity]
      computing: [dom, computing]
      cooking: [dom, cooking]
      cytology: [dom, cytology]
      economics: [dom, economics]
      finance: [dom, finance]
      genetics: [dom, genetics]
      geography: [dom, geography]
      geology: [dom, geology]
      geometry: [dom, geometry]
      grammar: [dom, grammar]
      heraldry: [dom, heraldry]
      inorganic chemistry: [dom, inorganic chemistry]
      Internet: [dom, Internet]
      law: [dom, law]
      legal: [dom, law]
      linguistics: [dom, linguistics]
      mathematics: [dom, mathematics]
      medicine: [dom, medicine]
      metallurgy: [dom, metallurgy]
      military: [dom, military]
      mineralogy: [dom, mineralogy]
      music: [dom, music]
      mythology: [dom, mythology]
      nautical: [dom, seafaring]
      organic chemistry: [dom, organic chemistry]
      pathology: [dom, pathology]
      pharmacology: [dom, pharmacology]
      philosophy: [dom, philosophy]
      phonetics: [dom, phonetics]
      photography: [dom, photography]
      physics: [dom, physics]
      politics: [dom, politics]
      psychology: [dom, psychology]
      religion: [dom, religion]
      soccer: [dom, soccer]
      sports: [dom, sports]
      statistics: [dom, statistics]
      surgery: [dom, surgery]
      zoology: [dom, zoology]
