# yaml-language-server: $schema=../../schemas/config.schema.json
# docs/morphology.md explains rules and recipes. Strong verbs and particles are in languages/de.yaml.
version: 1
morphology:
  de:
    rows:
      cases: [nom, gen, dat, acc]
      persons: [1 sg, 2 sg, 3 sg, 1 pl, 2 pl, 3 pl]
      addressees: [2 sg, 2 pl]
      agreement:
        [masc nom sg, masc gen sg, masc dat sg, masc acc sg, fem nom sg, fem gen sg, fem dat sg, fem acc sg,
         neut nom sg, neut gen sg, neut dat sg, neut acc sg, nom pl, gen pl, dat pl, acc pl]
    rules:
      genitive:
        - ["(?<!ten)(?<!^a)(?<!pe)nis", +ses]
        - ["(?<![ae])us|[^e]is|os|[^glr]as|[^i]es|[ae]ns|fonds|ours|jazz", +]
        - ["x|eus|[^aeious]s|oss(?<!schoss)(?<!schloss)"]
        - ["[sßz]|zt", +es]
        - ["", +s]
      # With a plural in -e or -er, a last syllable that is stressed and native takes either ending.
      native-genitive:
        - ["[sßxz]|zt", +es]
        - ["[^aeiou]e[lmnr]|[ae]ue[lr]|eie[lr]|ling|ig|ich(?<!strich)(?<!stich)(?<!eich)|tum|lein|sal|at(?<![rdba]at)", +s]
        - ["(?<![aeiou])(il|in|on|ar|är|or|ol|ur|ül|om|ym|an|än|un|iv|id|it|op|et|ett)|eur|ph|[^t]al|[^fst]ell|ier|[nks]ör|ir|koll|gramm|abend|park|erl|[^e]ing|[aeiouy]", +s]
        - ["", +es, +s]
      dative-plural: [["(?<!a)e|e[lr]", +n], ["", +]]
      # The stem that an adjective's endings follow. Some have none; some headwords are declined already.
      attributive:
        - ["[acoy]|(?<!e)i|erlei|[bw]ei|drei|(?<![ae])u|[^aeiouäöüs]s|[et]is|(?<!i)es|genug|allein|außen|innen(?<=^innen)|hinten|gleichen|..zu(?!ge|sammen|frieden).+en"]
        - ["(?:(?<!fin)(?<![dlt]ü)(?<!fei)s|letz|größ|we[ir]|dri?t|vier|fünf)ter(?<!weiter)|[dnrtß]erer|ender|(?:ig|lich|isch)er"]
        - ["^(?:eigen|ganz|halb|hoh|link|recht|solch|null?t)er"]
        - ["^(?:weg|vor|in|noch|fast|ohne|mehr|sofort|umsonst|zusammen|zuwider|instand|allerhand|demnach|folglich|sicherlich)"]
        - ["^(?:live|super|klasse|pleite|schade|creme|ocker|barfuß|kopfüber|ungern)|o(?:n|ff)line|einander|herum|[sf]tel"]
        - ["(?:ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|hundert|tausend)mal"]
        - [hoch, hoh]
        - ["(?<=[ae]u)er", r]
        - ["(?<![aeiou])(?<!all)(?<!fid)el", l]
        - [e, ""]
        - ["", +]
      # The stem of both degrees. A few adjectives take an umlaut, also at the end of a compound.
      graded: [[stark, stärk], [schwach, schwäch], ["(?<=[^w])arm", ärm], ["(?<=.)hart", härt], ["", +]]
      sten: [["[^aeiou]e[lr]|end|isch|[aeiou].*et", +sten], ["[dtsßxz]|sch", +esten], ["ei|[ae]u", +esten, +sten], ["", +sten]]
      ordinal: [["er?", ""]]
      am: [["^(.*)", 'am \1']]
      declinable: [["^[^ ]*er", +]]
      superlative: [["^(?:am )?(.*)en", '\1']]
      stem: [[knien, knie], ["(?<=tu)n|(?<=sei)n|(?<=[elr][lr])n|en", ""]]
      # Some stems need an e before a consonant: redet, atmet, rechnet.
      t: [["[dt]|(?:[bdfgkpt]|ch)[mn]|[ms]n", +et], ["", +t]]
      third: &third [[knien, kniet], ["(?<=[dt])en|(?<=[bdfgkpt][mn])en|(?<=ch[mn])en|(?<=[ms]n)en", et], ["e?n", t]]
      participle: *third
      # A verb without its inseparable prefix.
      unprefixed: [["^(?:be|emp|ent|er|ge|ver|zer)(.*)", '\1']]
      particle: [["^(wieder|mit)(an|auf|aus|ein|her|gut)", '\1 \2'], ["", +]]
      past: [[t, te]]
      prsp: [["tun|sein"], ["", +d]]
      first: [[knie, +], ["([aeiouäöü].*[^aeiou])el", '\1le'], ["", +e]]
      second:
        - ["(?<!sc)hält|gilt|schilt|tritt|rät|ficht|flicht", +st]
        - ["[sßxz]t", +]
        - ["t|(?<=wir)d", st]
        - ["[sß]", +t]
        - ["", +st]
      raised-imperative: [["gilt|schilt|tritt|ficht|flicht|birst", +], [t, ""]]
      imperative: [[knie, +], ["([aeiouäöü].*[^aeiou])el", '\1le'], ["[dt]|(?:[bdfgkpt]|ch)[mn]|[ms]n|(?<![aeiou])er|ig", +e], ["", +e, +]]
      past-st: [["[sßz]", +est], ["[dt]", +est, +st], ["", +st]]
      past-t: [["[dt]", +et], ["", +t]]
      subjunctive: [["te"], ["", +e]]
      en: [[e, +n], ["", +en]]
      declined: [["", +e, +em, +en, +er, +es]]
      uninflected: [["r", ""], ["", +]]
    paradigms:
      - {name: plural noun, when: {number: pl}, columns: [{name: pl, rows: cases, cells: [lemma, lemma, lemma dative-plural, lemma]}]}
      # Declined like adjectives: Abgeordneter, plural Abgeordnete(n); Angestellte {m,f}; Verlobte {f}, plural Verlobte.
      - name: adjectival noun
        when: {gender: masc, lemma: er, removed: ^r}
        columns: &adjectival
          - {name: strong sg, rows: cases, when: {gender: masc}, stem: lemma uninflected, cells: [+r, +n, +m, +n]}
          - {name: strong sg, rows: cases, when: {gender: fem}, stem: lemma uninflected, cells: [+, +r, +r, +]}
          - {name: weak sg, rows: cases, when: {gender: masc}, stem: lemma uninflected, cells: [+, +n, +n, +n]}
          - {name: weak sg, rows: cases, when: {gender: fem}, stem: lemma uninflected, cells: [+, +n, +n, +]}
          - {name: strong pl, rows: cases, stem: lemma uninflected, cells: [+, +r, +n, +]}
          - {name: weak pl, rows: cases, stem: lemma uninflected, cells: [+n, +n, +n, +n]}
      - {name: adjectival noun, when: {genders: "^masc fem|^fem masc", lemma: &declined "(?<![ei])(?<![^o]s)(?<![ae]d)(?<!i[lm])e", added: "^n?"}, columns: *adjectival}
      - {name: adjectival noun, when: {gender: fem, lemma: *declined, pl: e, added: ^, removed: ^}, columns: *adjectival}
      - name: feminine noun
        when: {gender: fem}
        columns:
          - {name: sg, rows: cases, stem: lemma, cells: [+, +, +, +]}
          - &plural {name: pl, rows: cases, stem: pl, cells: [+, +, dative-plural, +]}
      - name: mixed noun in -ns
        when: {gender: masc, lemma: "name|buchstabe|gedanke|glaube|wille|friede|funke|same"}
        columns: [{name: sg, rows: cases, stem: lemma, cells: [+, +ns, +n, +n]}, *plural]
      - name: mixed noun in -ns
        when: {gender: neut, lemma: "(?<!sc)herz", added: "en|^"}
        columns: [{name: sg, rows: cases, stem: lemma, cells: [+, +ens, +en, +]}, *plural]
      - name: weak noun
        when: {gender: masc, lemma: herr}
        columns: [{name: sg, rows: cases, stem: lemma, cells: [+, +n, +n, +n]}, *plural]
      - name: weak noun
        # The mixed nouns have the same plural, and a strong singular.
        when:
          gender: masc
          added: "^e?n"
          lemma: "(?<!or)(?<!see)(?<!staat)(?<!strahl)(?<!schmerz)(?<!nerv)(?<!zins)(?<!mast)(?<!dorn)(?<!sporn)(?<!el)(?<!vetter)(?<!psalm)(?<!typ)(?<!pfau)(?<!fleck)(?<!lorbeer)(?<!us)(?<!pol)"
        columns: [{name: sg, rows: cases, cells: [lemma, pl, pl, pl]}, *plural]
      # Without a plural, these endings leave it open whether the noun is weak, or adjectival.
      - when:
          gender: masc
          pl: "^"
          lemma: "(?<!e)(?<!käs)e|[ae]nt|[ai]st|[ao]t|naut|yt|[^e]it|et|[^aeiou]an|lif|ur(?<=lemur)|[ao]nd|nom|soph|gra(?:ph|f)|path|arch|ekt|[^aeiou]ik|ar|urg|pard|aur|trap|bolid|dend|eunuch|bursch|bub|depp|lump|tyrann|lakai|rekrut|phag|mensch|bär|held|fürst|prinz|narr|hirt|bauer|ochs|fink|spatz|rebell|kamerad|(?:[aeiou]g|[khnmrßz]|ll|frei|ne|te|^ers)ter|[ed]ner|e[nl]er|ender|(?<![ae])iger|licher|loser|eller|iver|deutscher|kranker|^armer|fremder|^irrer|(?:ge|^ver).{2,}[bfl]ter"
        columns: []
      # Such a noun is weak, so a plural without -n is a slip.
      - {when: {gender: masc, lemma: "(?<!e)(?<!käs)e", pl: e}, columns: []}
      - name: strong noun
        when: {gender: "masc|neut"}
        columns:
          # The old dative in -e lives on in a few words: zu Hause, im Jahre.
          - {name: sg, rows: cases, when: {lemma: "^(?:haus|jahr|tag|land|sinn|fall|grund|lauf|zweck|zug|tod|weg|kind|mann|volk)"},
             stem: lemma, cells: [+, native-genitive, "+, +e", +]}
          - {name: sg, rows: cases, when: {added: "^se", lemma: "(?<!b)us|mbus|globus|os|penis"}, stem: lemma, cells: [+, +, +, +]}
          - {name: sg, rows: cases, when: {added: "^se"}, stem: lemma, cells: [+, +ses, +, +]}
          - {name: sg, rows: cases, when: {added: "^er?"}, stem: lemma, cells: [+, native-genitive, +, +]}
          # Without such a plural, only the last syllable can show that the word is native.
          - name: sg
            rows: cases
            when:
              added: "^(?:e?n)?"
              lemma: "staat|strahl|schmerz|dorn|mast|bett|[aeiouäöü](?:ch|ld|lg|lk|md|nd|rf|rk|rg|m?pf|cht|ft|h[lmnr]|mm|sch)|[uü]ck|blick|stoff|(?:ei|ie|au)[bdfglt]|aum|(?:st|[bw]|sch|ver)ein|[lmw]ut|[zl]ug|[tlr]ag|weg|brot|tod|stand|dienst|wert|punkt|halt|fall|gang|bau"
            stem: lemma
            cells: [+, native-genitive, +, +]
          - {name: sg, rows: cases, stem: lemma, cells: [+, genitive, +, +]}
          - *plural
      - name: adjective
        pos: adj
        when: {lemma: "(?-i:^[a-zäöü].*)"}
        columns:
          - {name: pos pred, cells: [lemma]}
          - {name: comp pred, cells: [comp]}
          - {name: sup pred, cells: [sup]}
          - {name: pos strong, rows: agreement, stem: lemma attributive,
             cells: &strong [+er, +en, +em, +en, +e, +er, +er, +e, +es, +en, +em, +es, +e, +er, +en, +e]}
          - {name: pos weak, rows: agreement, stem: lemma attributive,
             cells: &weak [+e, +en, +en, +en, +e, +en, +en, +e, +e, +en, +en, +e, +en, +en, +en, +en]}
          - {name: pos mixed, rows: agreement, stem: lemma attributive,
             cells: &mixed [+er, +en, +en, +en, +e, +en, +en, +e, +es, +en, +en, +es, +en, +en, +en, +en]}
          - {name: comp strong, rows: agreement, stem: comp declinable, cells: *strong}
          - {name: comp weak, rows: agreement, stem: comp declinable, cells: *weak}
          - {name: comp mixed, rows: agreement, stem: comp declinable, cells: *mixed}
          - {name: sup strong, rows: agreement, stem: sup superlative, cells: *strong}
          - {name: sup weak, rows: agreement, stem: sup superlative, cells: *weak}
          - {name: sup mixed, rows: agreement, stem: sup superlative, cells: *mixed}
      # zweite, zwanzigster
      - {name: ordinal, pos: num, when: {lemma: "^[a-zäöüß]+ter?(?<!hunderte)(?<!hunderter)"}, columns: [{rows: agreement, stem: lemma ordinal, cells: *strong}]}
      - name: verb
        pos: v
        columns:
          - {name: inf, cells: [lemma]}
          - {name: inf zu, cells: [infixed]}
          - {name: prsp, cells: [prsp | lemma prsp]}
          - {name: pstp, when: {lemma: ^werden}, cells: ["pstp, =worden"]}
          - {name: pstp, cells: [pstp]}
          - {name: prsp attr, cells: [prsp declined | lemma prsp declined]}
          - {name: pstp attr, when: {valency: trans}, cells: [pstp declined]}
          # An intransitive verb has them if it tells of a change: gestiegene, angekommene, verblühte.
          - {name: pstp attr, when: {regular: ^, pstp: en}, cells: [pstp declined]}
          - {name: pstp attr, when: {pstp: "^(?!ge).*"}, cells: [pstp declined]}
          - {name: pres ind, rows: persons, when: {base: ^sein}, particle: &finite [apart, joined],
             cells: [=bin, =bist, =ist, =sind, =seid, =sind]}
          - {name: pres ind, rows: persons, when: &modal {base: "dürfen|können|mögen|müssen|sollen|wollen|wissen"}, particle: *finite,
             cells: [third, third second, third, base, base stem t, base]}
          - {name: pres ind, rows: persons, particle: *finite,
             cells: [base stem first, third second, third, base, base stem t, base]}
          - {name: past ind, rows: persons, particle: *finite, stem: past, cells: [+, past-st, +, en, past-t, en]}
          - {name: pres subj, rows: persons, when: {base: ^sein}, particle: *finite, stem: base stem,
             cells: [+, "+st, +est", +, +en, +et, +en]}
          - {name: pres subj, rows: persons, when: {base: "e[lr]n|knien"}, particle: *finite,
             cells: [base stem first, base stem +st, base stem first, base, base stem +t, base]}
          - {name: pres subj, rows: persons, particle: *finite, stem: base stem, cells: [+e, +est, +e, +en, +et, +en]}
          - {name: past subj, rows: persons, particle: *finite, stem: subj | past subjunctive | base third past,
             cells: [+, +st, +, +n, +t, +n]}
          - {name: imp, rows: addressees, when: *modal, cells: ["", ""]}
          - {name: imp, rows: addressees, when: {separable: ^}, cells: ["", ""]}
          - {name: imp, rows: addressees, when: {base: ^sein}, particle: [apart], cells: [=sei, =seid]}
          - {name: imp, rows: addressees, when: {base: "(?:(?<!i)e|ä|ö)[^aeiou]+en", third: "ie?[^aeiou]*t"}, particle: [apart],
             cells: [third raised-imperative, base stem t]}
          - {name: imp, rows: addressees, particle: [apart], stem: base stem, cells: [imperative, t]}
    regular:
      # Short words and these endings tell of a quality that has degrees. Terms of science and of origin do not.
      - {pos: adj, when: {lemma: "(?-i:^[^a-zäöü]).*|-.*|(?:förm|h[aä]lt|seit|stell|art|täg|jähr|stünd|teil|farb|mal|wöch|silb|stöck|sprach|pflicht|klass|eck)ig|^.{11,}(?:(?<!fäh)ig|(?<!freund)lich|haft|iv)|^(?:vor|in|an|aus|um)"}}
      - pos: adj
        when: {lemma: "^[^aeiouäöü]*[aeiouäöü]+[^aeiouäöü]*(?<![^s]s)|ig|lich|sam|haft|voll|reich|stark|schwach|[^w]arm|.hart|iv|[ae]nt|ös|bel"}
        forms: {comp: lemma graded attributive +er, sup: lemma graded sten am}
      # Only these endings decide a plural.
      - {when: {genders: ^fem, lemma: "ung|schaft|[st]ion|wahl|[^i]tat|fahrt|schrift|..art|zahl|gebühr"}, forms: {pl: lemma +en}}
      - {when: {genders: ^fem, lemma: "(?:stund|stell|grupp|kart|list|frag|lag|anzeig|grenz|kett|schul|prob|nahm|gab)e"}, forms: {pl: lemma +n}}
      - {when: {genders: ^masc, lemma: "(?:(?<!li)(?<!s)ch|ck|[^el]l|ik|ehm|pf|geb|äuf|tz|meist|minist)er"}, forms: {pl: lemma}}
      - {when: {genders: ^fem, lemma: "(?:er|ist|ent|ant|or|og|eur|är)in"}, forms: {pl: lemma +nen}}
      - {when: {genders: ^masc, lemma: "[^e]ist(?<!mist)(?<!twist)(?<!whist)(?<!rist)|ologe"}, forms: {pl: lemma en}}
    rivals:
      variants:
        - pos: ^n
          lemma: "wort|land|band|bank|mutter|strauß|sau|mal|druck|tuch|ort|mann|licht|schild|gesicht|ding|tag|wagen|bogen|kragen|magen|kasten|laden|boden|kran|general|admiral|spital|lager|wasser|bau|block|stock|rost|erlass|nachlass|zwieback|star|park|trupp|spross|fleck|pack"
        # Loans keep their own plural beside the German one.
        - {pos: ^n, form: "[^aeiou](?:s|a|i|ae|[zc]es|ien)"}
        - {pos: ^n, lemma: "um|us|[aoix]|on"}
        - {pos: ^v, lemma: "^(?:durch|über|um|unter|wieder).*|wachsen|mahlen|quellen"}
      slips:
        - {pos: ^n, form: "[aou][^aeiouäöü]+(?:e[nlr]?)?", rival: "(?:[äöü]|äu)[^aeiouäöü]+e[nlr]?"}
        - {pos: ^v, form: "^ge.*iert"}
    closed:
      - name: definite article
        pos: art
        words: {der: d}
        columns: [{rows: agreement, stem: stem, cells: [+er, +es, +em, +en, +ie, +er, +er, +ie, +as, +es, +em, +as, +ie, +er, +en, +ie]}]
      - name: relative pronoun
        words: {der: d}
        columns:
          - {rows: agreement, stem: stem,
             cells: [+er, +essen, +em, +en, +ie, "+eren, +erer", +er, +ie, +as, +essen, +em, +as, +ie, "+eren, +erer", +enen, +ie]}
      - name: indefinite article
        pos: art
        words: {ein: ""}
        columns: [{rows: agreement, stem: stem, cells: &singular [+, +es, +em, +en, +e, +er, +er, +e, +, +es, +em, +, "", "", "", ""]}]
      - {name: determiner, words: {irgendein: ""}, columns: [{rows: agreement, stem: stem, cells: *singular}]}
      - name: possessive
        words: {mein: "", dein: "", sein: "", ihr: "", Ihr: "", unser: ""}
        columns: [{rows: agreement, stem: stem, cells: &like-ein [+, +es, +em, +en, +e, +er, +er, +e, +, +es, +em, +, +e, +er, +en, +e]}]
      - name: possessive
        words: {euer: ""}
        columns:
          - {rows: agreement,
             cells: [=euer, =eures, =eurem, =euren, =eure, =eurer, =eurer, =eure, =euer, =eures, =eurem, =euer, =eure, =eurer, =euren, =eure]}
      - {name: determiner, words: {keine: kein}, columns: [{rows: agreement, stem: stem, cells: *like-ein}]}
      - name: determiner
        words: {dieser: dies, jener: jen, jeder: jed, jeglicher: jeglich, welcher: welch, solcher: solch, mancher: manch}
        columns: &like-dieser
          - {rows: agreement, stem: stem, cells: [+er, +es, +em, +en, +e, +er, +er, +e, +es, +es, +em, +es, +e, +er, +en, +e]}
      - name: determiner
        words: {alle: all, einige: einig, etliche: etlich, irgendwelche: irgendwelch, beide: beid, viele: viel, andere: ander}
        columns: *like-dieser
      - {name: determiner, words: {mehrere: mehrer}, columns: [{name: pl, rows: cases, stem: stem, cells: [+e, +er, +en, +e]}]}
      - name: demonstrative
        words: {derselbe: ""}
        columns:
          - {rows: agreement,
             cells: [=derselbe, =desselben, =demselben, =denselben, =dieselbe, =derselben, =derselben, =dieselbe,
                     =dasselbe, =desselben, =demselben, =dasselbe, =dieselben, =derselben, =denselben, =dieselben]}
      - name: demonstrative
        words: {derjenige: ""}
        columns:
          - {rows: agreement,
             cells: [=derjenige, =desjenigen, =demjenigen, =denjenigen, =diejenige, =derjenigen, =derjenigen, =diejenige,
                     =dasjenige, =desjenigen, =demjenigen, =dasjenige, =diejenigen, =derjenigen, =denjenigen, =diejenigen]}
      - name: personal pronoun
        words: {ich: "", du: "", er: "", es: "", wir: "", ihr: "", Sie: ""}
        columns:
          - {name: 1 sg, rows: cases, when: {lemma: ^ich}, cells: [lemma, =meiner, =mir, =mich]}
          - {name: 2 sg, rows: cases, when: {lemma: ^du}, cells: [lemma, =deiner, =dir, =dich]}
          - {name: 3 sg masc, rows: cases, when: {lemma: ^er}, cells: [lemma, =seiner, =ihm, =ihn]}
          - {name: 3 sg neut, rows: cases, when: {lemma: ^es}, cells: [lemma, =seiner, =ihm, lemma]}
          - {name: 1 pl, rows: cases, when: {lemma: ^wir}, cells: [lemma, =unser, =uns, =uns]}
          - {name: 2 pl, rows: cases, when: {lemma: ^ihr}, cells: [lemma, =euer, =euch, =euch]}
          - {name: "2", rows: cases, when: {lemma: ^Sie}, cells: [lemma, =Ihrer, =Ihnen, lemma]}
      - name: personal pronoun
        words: {sie: ""}
        columns:
          - {name: 3 sg fem, rows: cases, cells: [lemma, =ihrer, =ihr, lemma]}
          - {name: 3 pl, rows: cases, cells: [lemma, =ihrer, =ihnen, lemma]}
      - {name: pronoun, words: {wer: we}, columns: [{rows: cases, stem: stem, cells: [+r, +ssen, +m, +n]}]}
      - {name: pronoun, words: {jemand: "", niemand: ""}, columns: [{rows: cases, stem: stem, cells: [+, "+es, +s", "+em, +", "+en, +"]}]}
      - {pos: v, words: {sein: "", haben: "", werden: "", dürfen: "", können: "", mögen: "", müssen: "", sollen: "", wollen: ""}}
    contractions:
      {am: an dem, ans: an das, aufs: auf das, beim: bei dem, durchs: durch das, fürs: für das, hinterm: hinter dem,
       hinters: hinter das, im: in dem, ins: in das, überm: über dem, übers: über das, ums: um das, unterm: unter dem,
       unters: unter das, vom: von dem, vorm: vor dem, vors: vor das, zum: zu dem, zur: zu der,
       "geht's": geht es, "gibt's": gibt es, "gab's": gab es, "ist's": ist es, "war's": war es, "hat's": hat es,
       "wird's": wird es, gehts: geht es, gibts: gibt es}
    verbs:
      also_regular:
        [backen, bleichen, dingen, gären, glimmen, hängen, hauen, klimmen, löschen, melken, quellen, salzen, saugen,
         schaffen, schallen, scheren, schleifen, schrecken, schwellen, senden, sieden, spalten, sprießen, stieben, wägen,
         weben, weichen, wenden, wiegen, wachsen, preisen, winden, ringen, winken,
         begleiten, bereiten, beschwingen, bewegen, verleiden]
      inseparable: "(?:be|emp|ent|er|ge|ver|zer|unter|über)(?:[^aeiouäöü]*[aeiouäöü]+..|tun)|.{4,}ieren$"
      undecided: "(?:ab|an|her|bei|dar|los|teil).*ieren$|über|unter|durch|um|wieder"
      syllables: "[aeiouyäöü]..|un$"
      particles:
        [auseinander, beiseite, bereit, dabei, dagegen, daher, dahin, daneben, davon, dazu, dazwischen, drauf, drüber,
         empor, entgegen, entlang, fern, gleich, heim, herab, herüber, hinab, hindurch, hinunter, hinweg, kaputt, klar,
         ran, raus, rein, rüber, rum, runter, tot, wahr, zurecht]
      prefixes: "be|emp|ent|er|ge|ver|zer|unter|über"
      simple: "(?:be|emp|ent|er|ge|ver|zer|unter|über)?[^aeiouäöüß ]*[aeiouäöü]+[^aeiouäöü ]+(?:e[lr]|ig?e|e)n|[a-zäöü]{4,}ieren"
    compounds:
      links:
        "n": [["", ""], ["", s], ["", "n"], ["", en], ["", es], ["", e], ["", er], ["", ens], ["", ns], ["", nen], [e, ""], [e, s], [um, en], [a, en]]
        v: [[en, ""], ["n", ""], [en, e]]
        adj: [["", ""]]
        adv: [["", ""]]
        prep: [["", ""]]
        num: [["", ""]]
      heads: ["n", adj]
      short_words: [Ei, Öl]
