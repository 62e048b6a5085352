# yaml-language-server: $schema=../../schemas/config.schema.json
version: 1
languages:
  de:
    name: German
    iso3: deu
    umlauts: {ä: a, ö: o, ü: u, Ä: A, Ö: O, Ü: U}
    months: [Jan, Feb, Mär, Apr, Mai, Jun, Jul, Aug, Sep, Okt, Nov, Dez]
    placeholders:
      objects: [etw., jdn., jdm., jmd., einer Sache]
      possessives: [jds.]
      reflexives: [sich, sich selbst]
      clauses: [etw. zu tun]
    prepositions:
      [ab, als, am, an, ans, auf, aufs, aus, außer, außerhalb, bei, beim, bezüglich, bis, durch, durchs,
       entlang, für, fürs, gegen, gegenüber, hinsichtlich, hinter, im, in, innerhalb, ins, mit, nach, neben,
       ohne, per, pro, seit, statt, trotz, über, übers, um, ums, unter, vom, von, vor, während, wegen, wie,
       wider, zu, zum, zur, zwischen]
    # Prepositions that can stand before the same words, as in "von/aus verschiedenen Quellen".
    same_case:
      - [ab, an, auf, aus, bei, hinter, in, mit, nach, neben, seit, über, unter, von, vor, zu, zwischen]
      - [an, auf, durch, für, gegen, hinter, in, neben, ohne, über, um, unter, vor]
      - [am, beim, im, vom, zum]
      - [ans, aufs, durchs, fürs, ins, übers, ums]
    # Those that can stand before an article that serves two cases.
    before_articles:
      der: &feminine
        [ab, an, auf, aus, außerhalb, bei, bezüglich, gegenüber, hinsichtlich, hinter, in, innerhalb, mit, nach,
         neben, seit, statt, trotz, über, unter, von, vor, während, wegen, zu]
      einer: *feminine
    # Words that tie one noun to another.
    genitives: [des, der, eines, einer, von]
    # What may stand before a noun that is a headword.
    articles: [der, die, das]
    indefinite_articles: [ein, eine]
    determiners:
      [der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, kein, keine, keinen, keinem,
       keiner, mein, meine, meinen, meinem, meiner, dein, deine, deinen, deinem, deiner, seine, seinen,
       seinem, seiner, seines, ihre, ihren, ihrem, ihrer, unser, unsere, unseren, euer, eure, dieser, diese,
       dieses, diesen, diesem, jeder, jede, jedes, jeden, jedem, alle, allen, aller]
    pronouns:
      [ich, du, er, sie, es, wir, ihr, man, mich, dich, ihn, uns, euch, mir, dir, ihm, ihnen, sich, wer,
       was, jemand, niemand, etwas, nichts, jd.]
    coordinators: [und, oder, bzw., sowie]
    conjunctions: [aber, dass, ob, wenn, weil]
    negations: [nicht]
    auxiliaries:
      [ist, sind, bin, bist, war, waren, wäre, hat, habe, haben, hast, hatte, hatten, hätte, wird, werde,
       werden, wurde, wurden, würde, kann, können, könnte, muss, müssen, soll, sollte, will, darf]
    list_ends: [usw., etc.]
    slash_words: [und/oder]
    # Two words with the same one of these endings are likely to be of one kind.
    word_endings: [end, ern, eln, en, er, es, em, e, t, ig, lich, isch, bar]
    # Capitals in round brackets that name a field or a country, and abbreviate only what they spell exactly.
    gloss_capitals: [EU, EG, TV, EDV, USA, US, GB, UK, UN, UNO, DDR, BRD, EKG, HNO, DNS, NATO, PC, KFZ]
    # How a gloss starts that speaks of its own unit's form, and so covers no other.
    word_remarks: [oft fälschlich, fälschlich, "auch:", "kurz:", Kurzform, meist mit, meist passiv]
    # In round brackets after a phrase, these go on with it and explain nothing: "hinter dem Auge (liegend/gelegen)".
    optional_tails:
      [liegend, gelegen, befindlich, verlaufend, fahrend, führend, wirkend, gesehen, gesprochen, betrachtet, lassen,
       hin, her, heraus, herum, hinaus, hinweg]
    taxa:
      subjects: [zool., ornith., bot., myc., biol., anat., med.]
      # How the gloss after a one-word name ends: "(Cygnus) (zoologische Gattung)".
      ranks: [gattung, familie, ordnung, klasse, stamm, tribus, abteilung]
      species: '[A-Z][a-z]+( [x×])?( (subsp\.|ssp\.|var\.|spp?\.|[a-z-]{2,}(?<!en)(?<!nd)(?<!ch)(?<!ig))){1,4}|[A-Z][a-z]+(idae|inae|aceae|oidea|formes)'
      latin: '[A-Z][a-z]+(a|us|um|is|x|ops)( [a-z]{3,}(a|us|um|is|i|ae|[ae]ns|x|or)){1,2}|[A-Z][a-z]+(idae|inae|aceae)'
    nouns:
      capitalised: true
      # [ending of the singular, ending of the plural]; the plural may add an umlaut.
      plurals:
        [["", ""], ["", e], ["", en], ["", n], ["", er], ["", s], ["", nen], ["", se], ["", ien], ["", es],
         ["", ta], ["", te], ["", ten], [um, en], [um, a], [us, en], [us, i], [us, een], [us, era],
         [us, ora], [a, en], [a, ae], [o, i], [o, en], ["on", en], ["on", a], [is, en], [is, es],
         [is, iden], [os, en], [x, zes], [x, zen], [x, ces], [ex, izes], [ex, ices], [x, gen], [en, ina],
         [e, i], ["y", ies], [s, nten], [s, en], [r, ""], [s, ""], [ß, sse], [mann, leute], [man, men],
         [er, en], [ans, antien], [ans, anzien], [ens, entien], [ens, enzien], [us, ien], [o, ines], [e, ien],
         ["", i], ["", im]]
      # How the other words of a phrase change with it.
      agreement: [[er, e], [es, e], [e, en], [er, en], [es, en], ["", e], [der, die], [das, die]]
      endings: [s, es, e, n, en, ns, er, ern]
      # Signs of a feminine noun; the articles are those of one that hangs on another.
      feminine_endings: [ung, heit, keit, schaft, ion, tät, ik, ei, e, art, zeit, zahl, kraft, sicht, frau]
      feminine_articles: [der, einer, zur]
      # An adjective's ending after this article, and without it.
      without_article: {der: [e, er], das: [e, es], die: [en, e]}
    adjectives:
      comparative:
        [["", er], ["", r], [el, ler], [er, rer], [hoch, höher], [gut, besser], [viel, mehr],
         [gern, lieber]]
      superlative:
        [["", sten], ["", esten], ["", ste], ["", este], ["", ster], ["", ester],
         [groß, größten], [nah, nächsten], [nahe, nächsten], [gut, besten],
         [viel, meisten], [gern, liebsten]]
      comparative_words: [mehr, besser, stärker]
      superlative_words: [am]
      endings: [e, en, er, es, em, n, r, s, m]
    verbs:
      position: last
      copulas: [sein]
      # Verbs that say nothing without the words before them.
      light_verbs: [sein, werden, haben, bleiben]
      reflexive_pronouns: [sich]
      infinitive: "^[a-zäöüß…].*(en|ern|eln)$|sein$|tun$"
      # What follows a placeholder that is the subject: "etw. steht jdm. zu".
      clause: "^(ist|hat|wird|kann|muss|liegt|steht|geht|kommt|macht|tut|fällt|lässt|gefällt|bleibt) "
      particles:
        [ab, an, auf, aus, bei, dar, durch, ein, fest, fort, frei, her, heran, herauf, heraus, herbei,
         herein, herum, herunter, hervor, hin, hinauf, hinaus, hinein, hinzu, hoch, los, mit, nach, nieder,
         statt, teil, über, um, unter, vor, voran, voraus, vorbei, weg, weiter, wieder, zu, zurück,
         zusammen]
      infinitive_infix: zu
      participle_prefix: ge
      bare_participle: "be|emp|ent|er|ge|miss|ver|zer|durch|um|voll|ieren$"
      # These rules only recognise forms that a line lists, so they may overreach.
      stems: [["e?n$", ""]]
      endings: {prsp: [end, nd], pstp: [t, et], pres: [t, et], past: [te, ete]}
      personal:
        [[pres, t, st], [pres, t, e], [pres, et, e], [pres, t, en], [pres, et, en], [pres, t, n], [pres, "", st],
         [past, "", st], [past, "", est], [past, "", en], [past, "", n], [past, "", t], [past, "", et]]
      subjects:
        ich: {per: "1", number: sg}
        du: {per: "2", number: sg}
        er: {per: "3", number: sg}
        es: {per: "3", number: sg}
        sie: {per: "3"}
        wir: {per: "1", number: pl}
        ihr: {per: "2", number: pl}
      # A verb's end: third person, past, participle without "ge", past subjunctive.
      irregular:
        backen: bäckt buk backen büke
        befehlen: befiehlt befahl befohlen beföhle/befähle
        beginnen: beginnt begann begonnen begänne/begönne
        beißen: beißt biss bissen
        bergen: birgt barg borgen bärge
        bersten: birst barst borsten bärste
        biegen: biegt bog bogen böge
        bieten: bietet bot boten böte
        binden: bindet band bunden bände
        bitten: bittet bat beten bäte
        blasen: bläst blies blasen
        bleiben: bleibt blieb blieben
        bleichen: bleicht blich blichen
        braten: brät briet braten
        brechen: bricht brach brochen bräche
        brennen: brennt brannte brannt
        bringen: bringt brachte bracht brächte
        denken: denkt dachte dacht dächte
        derben: dirbt darb dorben dürbe
        dingen: dingt dang dungen
        dreschen: drischt drosch droschen drösche
        drießen: drießt dross drossen drösse
        dringen: dringt drang drungen dränge
        dürfen: darf durfte durft dürfte
        empfehlen: empfiehlt empfahl empfohlen empföhle/empfähle
        essen: isst aß gessen/essen äße
        fahren: fährt fuhr fahren führe
        fallen: fällt fiel fallen
        fangen: fängt fing fangen
        fechten: ficht focht fochten föchte
        finden: findet fand funden fände
        flechten: flicht flocht flochten flöchte
        fliegen: fliegt flog flogen flöge
        fliehen: flieht floh flohen flöhe
        fließen: fließt floss flossen flösse
        fressen: frisst fraß fressen fräße
        frieren: friert fror froren fröre
        gären: gärt gor goren göre
        gebären: gebiert gebar geboren gebäre
        geben: gibt gab geben gäbe
        gedeihen: gedeiht gedieh gediehen
        gehen: geht ging gangen
        gelten: gilt galt golten gälte/gölte
        genesen: genest genas genesen genäse
        genießen: genießt genoss genossen genösse
        geschehen: geschieht geschah geschehen geschähe
        gießen: gießt goss gossen gösse
        gleichen: gleicht glich glichen
        gleiten: gleitet glitt glitten
        glimmen: glimmt glomm glommen glömme
        graben: gräbt grub graben grübe
        greifen: greift griff griffen
        haben: hat hatte habt hätte
        halten: hält hielt halten
        hängen: hängt hing hangen
        hauen: haut hieb hauen
        heben: hebt hob hoben höbe
        heißen: heißt hieß heißen
        helfen: hilft half holfen hülfe/hälfe
        kennen: kennt kannte kannt
        klimmen: klimmt klomm klommen klömme
        kneifen: kneift kniff kniffen
        kommen: kommt kam kommen käme
        können: kann konnte konnt könnte
        kriechen: kriecht kroch krochen kröche
        laden: lädt lud laden lüde
        lassen: lässt ließ lassen
        laufen: läuft lief laufen
        leiden: leidet litt litten
        leihen: leiht lieh liehen
        lesen: liest las lesen läse
        liegen: liegt lag legen läge
        lingen: lingt lang lungen länge
        löschen: lischt losch loschen lösche
        lügen: lügt log logen löge
        mahlen: mahlt mahlte mahlen
        meiden: meidet mied mieden
        melken: milkt molk molken mölke
        messen: misst maß messen mäße
        mögen: mag mochte mocht möchte
        müssen: muss musste musst müsste
        nehmen: nimmt nahm nommen nähme
        nennen: nennt nannte nannt
        pfeifen: pfeift pfiff pfiffen
        preisen: preist pries priesen
        quellen: quillt quoll quollen quölle
        raten: rät riet raten
        reiben: reibt rieb rieben
        reißen: reißt riss rissen
        reiten: reitet ritt ritten
        rennen: rennt rannte rannt
        riechen: riecht roch rochen röche
        ringen: ringt rang rungen ränge
        rinnen: rinnt rann ronnen ränne
        rufen: ruft rief rufen
        salzen: salzt salzte salzen
        saufen: säuft soff soffen söffe
        saugen: saugt sog sogen söge
        schaffen: schafft schuf schaffen schüfe
        schallen: schallt scholl schollen
        scheiden: scheidet schied schieden
        scheinen: scheint schien schienen
        scheißen: scheißt schiss schissen
        schelten: schilt schalt scholten schölte
        scheren: schert schor schoren schöre
        schieben: schiebt schob schoben schöbe
        schießen: schießt schoss schossen schösse
        schinden: schindet schund schunden
        schlafen: schläft schlief schlafen
        schlagen: schlägt schlug schlagen schlüge
        schleichen: schleicht schlich schlichen
        schleifen: schleift schliff schliffen
        schleißen: schleißt schliss schlissen
        schließen: schließt schloss schlossen schlösse
        schlingen: schlingt schlang schlungen schlänge
        schmeißen: schmeißt schmiss schmissen
        schmelzen: schmilzt schmolz schmolzen schmölze
        schneiden: schneidet schnitt schnitten
        schrecken: schrickt schrak schrocken schräke
        schreiben: schreibt schrieb schrieben
        schreien: schreit schrie schrien/schrieen
        schreiten: schreitet schritt schritten
        schweigen: schweigt schwieg schwiegen
        schwellen: schwillt schwoll schwollen schwölle
        schwimmen: schwimmt schwamm schwommen schwömme/schwämme
        schwingen: schwingt schwang schwungen schwänge
        schwören: schwört schwor schworen schwüre
        sehen: sieht sah sehen sähe
        sein: ist war wesen wäre
        senden: sendet sandte sandt
        sieden: siedet sott sotten
        singen: singt sang sungen sänge
        sinken: sinkt sank sunken sänke
        sinnen: sinnt sann sonnen sänne
        sitzen: sitzt saß sessen säße
        sollen: soll sollte sollt
        spalten: spaltet spaltete spalten
        speien: speit spie spien/spieen
        spinnen: spinnt spann sponnen spänne/spönne
        sprechen: spricht sprach sprochen spräche
        sprießen: sprießt spross sprossen sprösse
        stechen: sticht stach stochen stäche
        stehen: steht stand standen stünde/stände
        stehlen: stiehlt stahl stohlen stähle
        steigen: steigt stieg stiegen
        sterben: stirbt starb storben stürbe
        stieben: stiebt stob stoben stöbe
        stinken: stinkt stank stunken stänke
        stoßen: stößt stieß stoßen
        streichen: streicht strich strichen
        tragen: trägt trug tragen trüge
        treffen: trifft traf troffen träfe
        treiben: treibt trieb trieben
        treten: tritt trat treten träte
        trinken: trinkt trank trunken tränke
        trügen: trügt trog trogen tröge
        tun: tut tat tan täte
        vergessen: vergisst vergaß vergessen vergäße
        verlieren: verliert verlor verloren verlöre
        wachsen: wächst wuchs wachsen wüchse
        wägen: wägt wog wogen wöge
        waschen: wäscht wusch waschen wüsche
        weben: webt wob woben wöbe
        wegen: wegt wog wogen wöge
        weichen: weicht wich wichen
        weisen: weist wies wiesen
        wenden: wendet wandte wandt
        werben: wirbt warb worben würbe
        werden: wird wurde worden würde
        werfen: wirft warf worfen würfe
        wiegen: wiegt wog wogen wöge
        winden: windet wand wunden wände
        winken: winkt winkte wunken
        winnen: winnt wann wonnen wönne/wänne
        wissen: weiß wusste wusst wüsste
        wollen: will wollte wollt
        zeihen: zeiht zieh ziehen
        ziehen: zieht zog zogen zöge
        zwingen: zwingt zwang zwungen zwänge
