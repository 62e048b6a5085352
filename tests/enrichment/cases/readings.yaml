"(kurze) Pause {f}; (Ab)wasser {n}; (Gesetzes-)Lücke {f} :: (well-)liked; court(s)":
  Pause: {colloc: [kurze], phrase: [kurze Pause]}
  (Ab)wasser: {variant: [Wasser, Abwasser]}
  (Gesetzes-)Lücke: {variant: [Lücke, Gesetzeslücke]}
  (well-)liked: {variant: [liked, well-liked]}
  court(s): {variant: [court, courts], note: []}
"Eisen(II)oxid {n} :: 2-(phenylthio)aniline":
  Eisen(II)oxid: {variant: []}
  2-(phenylthio)aniline: {variant: []}
"letzte/r/s {adj} :: updraught (updraft [Am.]) kiln":
  letzte/r/s: {variant: [letzte, letzter, letztes]}
  updraught kiln: {variant: [updraft kiln], form_usg: [Am.], note: []}
"Plattenspiegelung {f} :: disc [Br.]/disk [Am.] mirroring":
  disc/disk mirroring: {variant: [disc mirroring, disk mirroring], form_usg: [Br., Am.], geo: []}
  Plattenspiegelung: {trans_usg: [Br., Am.]}
"Pullover {m} :: polo-neck pullover/jumper [Br.]":
  polo-neck pullover/jumper: {geo: [Br.], form_usg: []}
"Zinsen bei Verzug / bei Zahlungsverzug; einer Aufgabe / einem Anspruch gerecht werden :: to beg / to plead for mercy":
  Zinsen bei Verzug / bei Zahlungsverzug: {variant: [Zinsen bei Verzug, Zinsen bei Zahlungsverzug]}
  einer Aufgabe / einem Anspruch gerecht werden: {variant: [einer Aufgabe gerecht werden, einem Anspruch gerecht werden]}
  beg / to plead for mercy: {variant: [beg for mercy, plead for mercy]}
# Where the reach is unclear, or a reading would not agree with its neighbours, there is none.
"nicht von Belang / ohne Belang; in einen Topf/Töpfe pflanzen; noch im/aus dem Rennen :: an old building / of old buildings; have a miscarriage/abortion; provide/put in place safeguards":
  nicht von Belang / ohne Belang: {variant: []}
  in einen Topf/Töpfe pflanzen: {variant: []}
  noch im/aus dem Rennen: {variant: []}
  an old building / of old buildings: {variant: []}
  have a miscarriage/abortion: {variant: []}
  provide/put in place safeguards: {variant: []}
"überfallen {vt} | seit langer Zeit / seit langem bestehend :: to hold up a bank/betting office/jeweller; to create/build (up) a profile | The claim has lapsed/ceased/become extinct.":
  seit langer Zeit / seit langem bestehend: {variant: []}
  hold up a bank/betting office/jeweller: {variant: []}
  create/build (up) a profile: {variant: []}
  The claim has lapsed/ceased/become extinct.: {variant: []}
"Mondraute {f} | Fertig? :: least grape fern/moonwort | ‘Have you got/received it?’":
  least grape fern/moonwort: {variant: []}
  ‘Have you got/received it?’: {variant: ["‘Have you got it?’", "‘Have you received it?’"]}
"a | b | c | d | e :: desecration of a grave/graves | has its origin / originates in Peru | disputes arising out of/under this contract | a melody/musical piece | secured by a property lien / by a lien on land":
  desecration of a grave/graves: {variant: []}
  has its origin / originates in Peru: {variant: []}
  disputes arising out of/under this contract: {variant: []}
  a melody/musical piece: {variant: []}
  secured by a property lien / by a lien on land: {variant: []}
"Er winkte sie herbei / zu sich. | den Chef heraushängen lassen/hervorkehren :: a | b":
  Er winkte sie herbei / zu sich.: {variant: []}
  den Chef heraushängen lassen/hervorkehren: {variant: []}
"unsere wichtigste Quelle/Hauptquelle | ein Ort/Platz, wo man Rosen/Tulpen sieht/findet :: take the direct route/direttissima | b":
  unsere wichtigste Quelle/Hauptquelle: {variant: []}
  ein Ort/Platz, wo man Rosen/Tulpen sieht/findet: {variant: []}
  take the direct route/direttissima: {variant: []}
"a | b | c | d :: It surprises me not a little / greatly. | advance money/grant a loan | I must/have to admit it. | You can pay yearly. / You may pay yearly.":
  It surprises me not a little / greatly.: {variant: []}
  advance money/grant a loan: {variant: []}
  I must/have to admit it.: {variant: []}
  You can pay yearly. / You may pay yearly.: {variant: [You can pay yearly., You may pay yearly.]}
"mit Terminen überfrachtet/terminüberfrachtet | exakt zur Halbzeit / zum Ende der Spielzeit :: “empty/loaded” braking system | b":
  mit Terminen überfrachtet/terminüberfrachtet: {variant: []}
  exakt zur Halbzeit / zum Ende der Spielzeit: {variant: []}
  “empty/loaded” braking system: {variant: []}
"der erste Nachweis/Erstnachweis dieser Art | Es wird bald kommen / geliefert werden. | c | d :: continuation of a/the offense | be preparing/getting ready | be discharged out of/from | bar code/barcode receipt":
  der erste Nachweis/Erstnachweis dieser Art: {variant: []}
  Es wird bald kommen / geliefert werden.: {variant: []}
  continuation of a/the offense: {variant: []}
  be preparing/getting ready: {variant: []}
  be discharged out of/from: {variant: []}
  bar code/barcode receipt: {variant: []}
"A/D-Wandler {m}; Ein-/Ausgabe {f} :: I/O port; TCP/IP stack; read/write head":
  A/D-Wandler: {variant: []}
  Ein-/Ausgabe: {variant: []}
  I/O port: {variant: []}
  TCP/IP stack: {variant: []}
  read/write head: {variant: []}
"Wasser- und Watvögel {pl} | Vögel {pl} | Luft- und Raumfahrt {f} :: waterfowl | birds | aerospace":
  Wasser- und Watvögel: {variant: [Wasservögel, Watvögel]}
  Luft- und Raumfahrt: {variant: []}
"von der Reise/vom Urlaub erzählen {v} :: to tear down/demolish a shed":
  von der Reise/vom Urlaub erzählen: {variant: [von der Reise erzählen, vom Urlaub erzählen]}
  tear down/demolish a shed: {variant: [tear down a shed, demolish a shed]}
"müde sein/werden {v} | vor/während der Pause :: to chance on/upon | The dog growled/barked at the door.":
  müde sein/werden: {variant: [müde sein, müde werden]}
  vor/während der Pause: {variant: [vor der Pause, während der Pause]}
  chance on/upon: {variant: [chance on, chance upon]}
  The dog growled/barked at the door.: {variant: [The dog growled at the door., The dog barked at the door.]}
"Es ist spät. / Wir müssen los. :: It is late.":
  Es ist spät. / Wir müssen los.: {variant: [Es ist spät., Wir müssen los.]}
"echt, wahr {adj} | kleine, feine Sache {f} :: grey seal, gray seal | true, dear heart":
  echt, wahr: {variant: [echt, wahr]}
  kleine, feine Sache: {variant: []}
  grey seal, gray seal: {variant: [grey seal, gray seal]}
"einen Brief/eine Karte/ein Paket schicken {v} | in Floskeln / leeren Phrasen reden :: to get sth./make sth. happen | x":
  einen Brief/eine Karte/ein Paket schicken: {variant: [einen Brief schicken, eine Karte schicken, ein Paket schicken]}
  in Floskeln / leeren Phrasen reden: {variant: [in Floskeln reden, in leeren Phrasen reden]}
  get sth./make sth. happen: {variant: []}
"heilig {adj} | starke Abnutzung/Abnützung [Ös.] :: holy; sacred | to perform holy / sacred acts":
  starke Abnutzung/Abnützung: {variant: [starke Abnutzung, starke Abnützung], geo: []}
  perform holy / sacred acts: {variant: [perform holy acts, perform sacred acts]}
"Farbfilm {m} :: colour film [Br.], color film [Am.]":
  colour film, color film: {form_usg: [Br., Am.], geo: []}
"Der Lärm verebbte langsam/verstummte. :: stock of goods wagons [Br.] / freight cars [Am.]":
  Der Lärm verebbte langsam/verstummte.: {variant: []}
  stock of goods wagons / freight cars: {variant: [stock of goods wagons, stock of freight cars], form_usg: [Br., Am.]}
"abhaken {vt} :: to put that down/chalk that up [Am.] to experience [coll.]":
  put that down/chalk that up to experience:
    {geo: [], reg: [coll.], note: ["put that down/chalk that up [Am.] to experience"]}
"lokales/lokal wirkendes Mittel {n} :: rinse aid, rinse":
  lokales/lokal wirkendes Mittel: {variant: [lokales Mittel, lokal wirkendes Mittel]}
  rinse aid, rinse: {variant: [rinse aid, rinse]}
"Takt {m} | noch früh genug, damit / um etw. zu tun :: 6/8 metre/meter | to make a real effort/real efforts":
  6/8 metre/meter: {variant: [6/8 metre, 6/8 meter]}
  make a real effort/real efforts: {variant: []}
  noch früh genug, damit / um etw. zu tun: {colloc: []}
"blass/verlegen werden {v} | das Gejammer/Klagen {n} | über etw. hinaus :: to acclimatize/acclimatise yourself | wailing | over and above sth.":
  blass/verlegen werden: {variant: [blass werden, verlegen werden]}
  das Gejammer/Klagen: {variant: [das Gejammer, das Klagen]}
  acclimatize/acclimatise: {search: [acclimatize yourself, acclimatise yourself]}
  over and above: {colloc: [sth.]}
"Dieb {m}, der Geld stiehlt/gestohlen hat :: thief":
  Dieb, der Geld stiehlt/gestohlen hat: {variant: []}
