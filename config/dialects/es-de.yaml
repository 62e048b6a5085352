# yaml-language-server: $schema=../../schemas/config.schema.json
# Ding Spanish-German, by Zeno Gantner, Matthias Buchmeier and others.
version: 1
dialects:
  es-de:
    languages: [es, de]
    detect: "^Spanish :: German"
    home: https://github.com/zenogantner/ding-es-de
    markers:
      abbreviation_before: " : "  # CE : Comunidad Europea
      open_slash: label  # Fahndung /Verbrechen
      unequal_groups: merge  # policía {m,f} :: Polizist {m} | Polizistin {f}
    tags:
      m: {gen: [masc]}
      f: {gen: [fem]}
      n: {gen: [neut]}
      mf: {gen: [masc, fem]}
      s: {pos: n}
      pl: {number: pl}
      v: {pos: v}
      adj: {pos: adj}
      adv: {pos: adv}
      adv.: {pos: adv}
      prp: {pos: prep}
      prep: {pos: prep}
      conj: {pos: conj}
      prn: {pos: pron}
      pron: {pos: pron}
      Demonstrativpronomen: {pos: pron}
      expr: {}
    # label: [TEI type, meaning]
    labels:
      Am.: [geo, Latin America]
      Am. Mer.: [geo, South America]
      Esp.: [geo, Spain]
      Chile: [geo, Chile]
      Méx.: [geo, Mexico]
      Mex.: [geo, Mexico]
      Mexico: [geo, Mexico]
      Arg.: [geo, Argentina]
      Perú: [geo, Peru]
      Cuba: [geo, Cuba]
      Bol.: [geo, Bolivia]
      Par.: [geo, Paraguay]
      Ur.: [geo, Uruguay]
      Hond.: [geo, Honduras]
      Nic.: [geo, Nicaragua]
      Ecuad.: [geo, Ecuador]
      El Salv.: [geo, El Salvador]
      Ven.: [geo, Venezuela]
      Col.: [geo, Colombia]
      Colombia: [geo, Colombia]
      C. Rica: [geo, Costa Rica]
      Cataluña: [geo, Catalonia]
      Can.: [geo, Canary Islands]
      Österreich: [geo, Austria]
      Bayern: [geo, Bavaria]
      Norddeutschland: [geo, northern Germany]
      coloq.: [reg, colloquial]
      ugs.: [reg, colloquial]
      fam.: [reg, familiar]
      vulg.: [reg, vulgar]
      vulgär: [reg, vulgar]
      pey.: [reg, pejorative]
      peyorativo: [reg, pejorative]
      abwertend: [reg, pejorative]
      abw.: [reg, pejorative]
      amtlich: [reg, official]
      fig.: [style, figurative]
      veraltet: [time, obsolete]
      alte Rechtschreibung: [time, old spelling]
      modern: [time, modern]
      Anatomie: [dom, anatomy]
      Architektur: [dom, architecture]
      Astrologie: [dom, astrology]
      Astronomie: [dom, astronomy]
      Ballsport: [dom, ball games]
      Basketball: [dom, basketball]
      Billard: [dom, billiards]
      Biologie: [dom, biology]
      Botanik: [dom, botany]
      Chemie: [dom, chemistry]
      Computer: [dom, computing]
      Elektronik: [dom, electronics]
      Essen: [dom, food]
      Film: [dom, film]
      Fotografie: [dom, photography]
      Fußball: [dom, football]
      Geld: [dom, money]
      Golf: [dom, golf]
      Grammatik: [dom, grammar]
      Informatik: [dom, computer science]
      Internet: [dom, internet]
      Kampfkunst: [dom, martial arts]
      Kartenspiel: [dom, card games]
      Kleidung: [dom, clothing]
      Klima: [dom, climate]
      Küche: [dom, cooking]
      Kunst: [dom, art]
      Literatur: [dom, literature]
      Mannschaftssport: [dom, team sports]
      math.: [dom, mathematics]
      med.: [dom, medicine]
      Medizin: [dom, medicine]
      Militär: [dom, military]
      música: [dom, music]
      Musik: [dom, music]
      Mythologie: [dom, mythology]
      náut.: [dom, seafaring]
      Optik: [dom, optics]
      Pflanze: [dom, plants]
      Philosophie: [dom, philosophy]
      Physik: [dom, physics]
      Politik: [dom, politics]
      Post: [dom, postal services]
      Religion: [dom, religion]
      Schach: [dom, chess]
      Schuhe: [dom, footwear]
      Schwimmen: [dom, swimming]
      Sport: [dom, sport]
      Stoff: [dom, textiles]
      Technik: [dom, technology]
      Telekommunikation: [dom, telecommunications]
      Tennis: [dom, tennis]
      Theater: [dom, theatre]
      Typographie: [dom, typography]
      Verbrechen: [dom, crime]
      Wetter: [dom, weather]
      zool.: [dom, zoology]
      Zoologie: [dom, zoology]
      Person: [hint, of a person]
      Anrede: [hint, form of address]
