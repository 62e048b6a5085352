# yaml-language-server: $schema=../../schemas/config.schema.json
# Ding German-English, by Frank Richter, TU Chemnitz.
version: 1
dialects:
  de-en:
    languages: [de, en]
    title: Ding
    home: https://dict.tu-chemnitz.de/
    releases:
      "1.9":
        url: https://ftp.tu-chemnitz.de/pub/Local/urz/ding/de-en/de-en.txt.xz
        # The checksum that FreeDict's Haskell importer pins for this file.
        sha256: 7373b16fccc5c167298b6cde8e4cdd78b3d48941711f10f39429e761742e3068
      devel:
        url: https://ftp.tu-chemnitz.de/pub/Local/urz/ding/de-en-devel/de-en.txt.xz
    installed: [/usr/share/trans/de-en]  # Debian's trans-de-en
    sample: samples/de-en.txt
    markers:
      sides: "::"
      groups: "|"
      units: ";"
      grammar: ["{", "}"]
      label: ["[", "]"]
      search: [["<", ">"], ["‹", "›"]]
      swap: ["<>", "⇆"]
      reference: "~"
      label_signs: [®, ™]
    tags:
      m: {gen: [masc]}
      f: {gen: [fem]}
      n: {gen: [neut]}
      pl: {number: pl}
      sing: {number: sg}
      no pl: {subc: [sg only]}
      no sing: {subc: [pl only]}
      v: {pos: v}
      vt: {pos: v, subc: [trans]}
      vi: {pos: v, subc: [intr]}
      vr: {pos: v, subc: [refl]}
      vti: {pos: v, subc: [trans, intr]}
      adj: {pos: adj}
      adv: {pos: adv}
      prp: {pos: prep}
      conj: {pos: conj}
      art: {pos: art}
      num: {pos: num}
      interj: {pos: int}
      pron: {pos: pron}
      ppron: {pos: pron, subc: [pers]}
      pron interrog: {pos: pron, subc: [inter]}
      relativ.pron: {pos: pron, subc: [rel]}
      Quantifikator: {pos: pron}
      Partikel: {pos: ptcl}
      particle: {pos: ptcl}
      Nom.: {case: nom}
      Gen.: {case: gen}
      Dat.: {case: dat}
      Akk.: {case: acc}
      +Nom.: {governs: nom}
      +Gen.: {governs: gen}
      +Dat.: {governs: dat}
      +Akk.: {governs: acc}
    right_tags:
      n: {pos: n}  # English has no neuter
    # Labels that mean the same in round brackets. A subject or a place there is a gloss: Abspann (TV).
    round_labels: [
      Br., Am., ugs., coll., colloquial, geh., formal, rather formal, less formal, formell, informal, informell, slang, vulg., humor.,
      humorously, iron., oft iron., auch ironisch, euphem., pej., poet., literary, jargon, Jägersprache, Kindersprache,
      children’s speech, Jugendsprache, Chat-Jargon, chat jargon, übtr., fig., veraltet, obs., obsolete, veraltend, dated, old-fashioned,
      archaic, altertümlich, selten, rare, very rare, rare and slightly affected, in Zusammensetzungen, in compounds,
      meist in Zusammensetzungen, usually in compounds, nachgestellt, postpositive, only before noun, only before nouns, kein Plural,
      usually passive, in Eigennamen, meist in Eigennamen,
    ]
    # label: [TEI type, meaning]
    labels:
      # Regions
      Br.: [geo, British English]
      Am.: [geo, American English]
      eAm.: [geo, American spelling]
      eBr.: [geo, British spelling]
      mainly Am.: [geo, mainly American English]
      also Br.: [geo, also British English]
      Austr.: [geo, Australian English]
      Aus.: [geo, Australian English]
      NZ: [geo, New Zealand English]
      Can.: [geo, Canadian English]
      Sc.: [geo, Scottish English]
      Ir.: [geo, Irish English]
      Irl.: [geo, Irish English]
      auch Br.: [geo, also British English]
      Südafrika: [geo, South Africa]
      Nordirl.: [geo, Northern Ireland]
      Wales: [geo, Wales]
      England: [geo, England]
      Northern English: [geo, northern England]
      Northern England: [geo, northern England]
      East Anglian English: [geo, East Anglia]
      South Africa: [geo, South African English]
      India: [geo, Indian English]
      Indian English: [geo, Indian English]
      SE Asia: [geo, South-East Asia]
      Hawaii: [geo, Hawaii]
      New Orleans: [geo, New Orleans]
      Dt.: [geo, Germany]
      Ös.: [geo, Austria]
      Schw.: [geo, Switzerland]
      Lie.: [geo, Liechtenstein]
      Lux.: [geo, Luxembourg]
      Belgien: [geo, Belgium]
      Südtirol: [geo, South Tyrol]
      DDR: [geo, former East Germany]
      Bayr.: [geo, Bavaria]
      BW: [geo, Baden-Württemberg]
      NRW: [geo, North Rhine-Westphalia]
      Norddt.: [geo, northern Germany]
      Süddt.: [geo, southern Germany]
      Mitteldt.: [geo, central Germany]
      Westdt.: [geo, western Germany]
      Ostdt.: [geo, eastern Germany]
      Oberdt.: [geo, Upper German area]
      Nordostdt.: [geo, north-eastern Germany]
      Nordwestdt.: [geo, north-western Germany]
      Südwestdt.: [geo, south-western Germany]
      Mittelwestdt.: [geo, west central Germany]
      Mittelostdt.: [geo, east central Germany]
      Ostmitteldt.: [geo, east central Germany]
      Westös.: [geo, western Austria]
      Ostös.: [geo, eastern Austria]
      Mittelös.: [geo, central Austria]
      Südostös.: [geo, south-eastern Austria]
      Ostschw.: [geo, eastern Switzerland]
      Westschw.: [geo, western Switzerland]
      Sachsen: [geo, Saxony]
      Sächsisch: [geo, Saxony]
      Berlin: [geo, Berlin]
      Tirol: [geo, Tyrol]
      Franken: [geo, Franconia]
      Wien: [geo, Vienna]
      Vorarlberg: [geo, Vorarlberg]
      Baden: [geo, Baden]
      Pfalz: [geo, Palatinate]
      Württemberg: [geo, Württemberg]
      Westfalen: [geo, Westphalia]
      Kärnten: [geo, Carinthia]
      Hessen: [geo, Hesse]
      Preußen: [geo, Prussia]
      Salzburg: [geo, Salzburg]
      Frankfurt: [geo, Frankfurt]
      Schwäb.: [geo, Swabia]
      Rheinl.: [geo, Rhineland]
      # Subjects
      agr.: [dom, agriculture]
      anat.: [dom, anatomy]
      arch.: [dom, architecture]
      archeol.: [dom, archaeology]
      art: [dom, art]
      Kunst: [dom, art]
      astrol.: [dom, astrology]
      astron.: [dom, astronomy]
      auto: [dom, motor vehicles]
      aviat.: [dom, aviation]
      biochem.: [dom, biochemistry]
      biol.: [dom, biology]
      bot.: [dom, botany]
      chem.: [dom, chemistry]
      comp.: [dom, computing]
      constr.: [dom, construction]
      cook.: [dom, food and cooking]
      econ.: [dom, economics]
      electr.: [dom, electrical engineering]
      envir.: [dom, environment]
      fin.: [dom, finance]
      geogr.: [dom, geography]
      geol.: [dom, geology]
      hist.: [dom, history]
      insur.: [dom, insurance]
      jur.: [dom, law]
      ling.: [dom, linguistics]
      lit.: [dom, literature]
      mach.: [dom, mechanical engineering]
      math.: [dom, mathematics]
      med.: [dom, medicine]
      meteo.: [dom, meteorology]
      mil.: [dom, military]
      min.: [dom, mineralogy and mining]
      mus.: [dom, music]
      myc.: [dom, mycology]
      naut.: [dom, seafaring]
      optic: [dom, optics]
      ornith.: [dom, ornithology]
      pharm.: [dom, pharmacy]
      phil.: [dom, philosophy]
      photo.: [dom, photography]
      phys.: [dom, physics]
      pol.: [dom, politics]
      print: [dom, printing]
      psych.: [dom, psychology]
      relig.: [dom, religion]
      school: [dom, school]
      sci.: [dom, science]
      soc.: [dom, society]
      sport: [dom, sport]
      statist.: [dom, statistics]
      stud.: [dom, university]
      techn.: [dom, technology]
      telco.: [dom, telecommunications]
      textil.: [dom, textiles]
      theatre: [dom, theatre]
      film: [dom, film]
      transp.: [dom, transport]
      TV: [dom, television]
      zool.: [dom, zoology]
      # Registers
      ugs.: [reg, colloquial]
      coll.: [reg, colloquial]
      geh.: [reg, elevated]
      adm.: [reg, officialese]
      formal: [reg, formal]
      formell: [reg, formal]
      rather formal: [reg, rather formal]
      less formal: [reg, less formal]
      formal and dated: [reg, formal and dated]
      formal or humorous: [reg, formal or humorous]
      colloquial: [reg, colloquial]
      informal: [reg, informal]
      only written: [reg, only in writing]
      usually used in speech: [reg, usually spoken]
      informell: [reg, informal]
      slang: [reg, slang]
      Southern slang: [reg, slang of the southern US]
      vulg.: [reg, vulgar]
      derb: [reg, coarse]
      humor.: [reg, humorous]
      humorously: [reg, humorous]
      iron.: [reg, ironic]
      auch ironisch: [reg, also ironic]
      ironisch: [reg, ironic]
      ironic: [reg, ironic]
      often ironic: [reg, often ironic]
      oft ironisch: [reg, often ironic]
      oft iron.: [reg, often ironic]
      euphem.: [reg, euphemistic]
      pej.: [reg, pejorative]
      oft pej.: [reg, often pejorative]
      sometimes pej.: [reg, sometimes pejorative]
      disapproving: [reg, disapproving]
      sometimes disapproving: [reg, sometimes disapproving]
      often disapproving: [reg, often disapproving]
      poet.: [reg, poetic]
      literary: [reg, literary]
      dialect: [reg, dialect]
      jargon: [reg, jargon]
      academic: [reg, academic]
      Jägersprache: [reg, hunters’ language]
      hunters’ parlance: [reg, hunters’ language]
      hunter’s parlance: [reg, hunters’ language]
      pet name or children’s speech: [reg, pet name or children’s language]
      Kindersprache: [reg, children’s language]
      children’s speech: [reg, children’s language]
      Jugendsprache: [reg, youth language]
      youth speech: [reg, youth language]
      Soldatensprache: [reg, soldiers’ slang]
      Kletterjargon: [reg, climbers’ jargon]
      climbing parlance: [reg, climbers’ jargon]
      Chat-Jargon: [reg, chat jargon]
      chat jargon: [reg, chat jargon]
      Zeitungsjargon: [reg, journalese]
      journalese: [reg, journalese]
      # Style
      übtr.: [style, figurative]
      fig.: [style, figurative]
      auch übtr.: [style, also figurative]
      also fig.: [style, also figurative]
      Sprw.: [style, proverb]
      prov.: [style, proverb]
      # Time
      veraltet: [time, obsolete]
      obs.: [time, obsolete]
      obsolete: [time, obsolete]
      old-fashioned: [time, dated]
      veraltend: [time, becoming dated]
      becoming dated: [time, becoming dated]
      dated: [time, dated]
      slightly dated: [time, slightly dated]
      archaic: [time, archaic]
      altertümlich: [time, archaic]
      altertümelnd: [time, deliberately archaic]
      pseudoarchaic: [time, deliberately archaic]
      alt: [time, old spelling]
      former name: [time, former name]
      frühere Bezeichnung: [time, former name]
      former term: [time, former term]
      früherer Ausdruck: [time, former term]
      ancient name: [time, ancient name]
      antike Bezeichnung: [time, ancient name]
      # Frequency
      selten: [plev, rare]
      rare: [plev, rare]
      rare and slightly affected: [plev, rare and slightly affected]
      rare for German/Austrian states: [plev, rare for German and Austrian states]
      very rare: [plev, very rare]
      # Acceptability
      tm: [acc, trademark]
      ®: [acc, registered trademark]
      ™: [acc, trademark]
      # Languages
      Ital.: [lang, Italian]
      Lat.: [lang, Latin]
      lat.: [lang, Latin]
      French: [lang, French]
      from French: [lang, from French]
      derived from Hindi: [lang, from Hindi]
      arabisch: [lang, Arabic]
      # Remarks on grammar, for which TEI has no closer type here
      in Zusammensetzungen: [hint, in compounds]
      in compounds: [hint, in compounds]
      meist in Zusammensetzungen: [hint, usually in compounds]
      usually in compounds: [hint, usually in compounds]
      nachgestellt: [hint, placed after the word]
      postpositive: [hint, placed after the word]
      only before noun: [hint, only before a noun]
      only before nouns: [hint, only before a noun]
      before noun: [hint, before a noun]
      before nouns: [hint, before a noun]
      mass noun: [hint, mass noun]
      kein Plural: [hint, no plural]
      no singular: [hint, no singular]
      plural noun: [hint, plural noun]
      often passive: [hint, often passive]
      usually passive: [hint, usually passive]
      in Eigennamen: [hint, in proper names]
      meist in Eigennamen: [hint, usually in proper names]
      Einschub: [hint, used as a parenthesis]
      vorangestellt oder nachgestellt: [hint, placed before or after the word]
      in proper names: [hint, in proper names]
      in festen Wendungen: [hint, in set phrases]
      in Verbzusammensetzungen: [hint, in compound verbs]
      in phrasal verbs: [hint, in phrasal verbs]
      als Verbpräfix: [hint, as a prefix of verbs]
      nur attributiv: [hint, only before a noun]
      nur vor Nomen: [hint, only before a noun]
      prepositive: [hint, placed before the word]
      rarely before nouns: [hint, rarely before a noun]
      usually not before noun: [hint, rarely before a noun]
      after noun: [hint, after a noun]
      nach Substantiv: [hint, after a noun]
      only after nouns: [hint, only after a noun]
      nur nach dem Substantiv: [hint, only after a noun]
      nur nach Substantiven: [hint, only after a noun]
      after a form of be: [hint, after a form of “be”]
      mass nouns: [hint, with mass nouns]
      countable nouns: [hint, with countable nouns]
      uncountable nouns: [hint, with uncountable nouns]
      no plural: [hint, no plural]
      keine Mehrzahl: [hint, no plural]
      plural: [hint, plural]
      only plural: [hint, only in the plural]
      Pluralwort: [hint, only in the plural]
      indeklinabel: [hint, not declined]
      with singular verb: [hint, with a singular verb]
      + plural verb: [hint, with a plural verb]
      used with plural verb forms: [hint, with a plural verb]
      used with singular or plural verb forms: [hint, with a singular or a plural verb]
      used without article: [hint, without an article]
      usually progressive: [hint, usually progressive]
      usually used in orders: [hint, usually in orders]
      unpersönliche Konstruktion mit „es“: [hint, impersonal]
      elliptical: [hint, elliptical]
      parenthesis: [hint, used as a parenthesis]
      used as parenthesis: [hint, used as a parenthesis]
      nachgestellte Erläuterung: [hint, a comment placed after]
      postposed comment: [hint, a comment placed after]
      not for people: [hint, not of people]
      örtlich und zeitlich: [hint, of place and of time]
      Mengenangabe: [hint, of a quantity]
      oft unehrlich: [hint, often dishonest]
      Beschreibung im Voraus: [hint, said beforehand]
      Beschreibung im Nachhinein: [hint, said afterwards]
      gesprochen zur Unterscheidung vom Juni: [hint, spoken so to tell it from Juni]
      gesprochen zur Unterscheidung vom Juli: [hint, spoken so to tell it from Juli]
      sic: [hint, so in the original]
