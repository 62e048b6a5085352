# yaml-language-server: $schema=../../schemas/config.schema.json
# docs/morphology.md explains tags and conditions. Articles, pronouns and contractions are in morphology/de.yaml.
version: 1
tagging:
  de:
    abbreviations: >-
      (?:[^\W\d_]\.)*[^\W\d_]|\d\d?(?:\.\d\d?)?(?=\. (?!D(?:er|ie|as|ann) |E[rs] |Ich |Wir |Sie |Eine? )\w)|bzw|ca|usw|etc|evtl|ggf|inkl|vgl|sog|bzgl|zzgl|geb|Dr|Prof|Hr|Fr|Nr|St|Str|Abs|Abb|Bd|Tel|Mio|Mrd|Jh|Co
    clitics: "'s"
    words:
      ADP dat: an auf aus außer bei binnen entgegen gegenüber gemäß hinter in laut mit nach neben samt seit über unter von vor zu zwischen ab
      ADP acc: an auf bis durch entlang für gegen hinter in neben ohne per pro über um unter vor wider zwischen
      ADP gen: angesichts anhand anlässlich anstatt aufgrund außerhalb bezüglich dank hinsichtlich infolge innerhalb jenseits mittels oberhalb seitens statt trotz unterhalb während wegen zugunsten
      ADP: als wie
      ADP particle: ab an auf aus bei dar durch ein mit nach statt teil über um unter vor zu
      CCONJ: und oder aber sondern denn sowie sowohl weder entweder beziehungsweise bzw.
      SCONJ: dass daß:dass weil wenn ob obwohl obgleich nachdem bevor falls indem sobald sofern solange sodass zumal als da damit während bis seitdem
      PART Polarity=Neg: nicht
      PART: zu
      PRON Person=3 Reflex=Yes PronType=Prs: sich
      PRON nom 3 sg PronType=Ind: man
      PRON: was etwas nichts einander dies:dieser 's:es
      DET: all:alle
      ADV: >-
        aber allerdings also auch bald bereits bisher bitte da dabei daher damals damit dann denn deshalb doch dort eben eher
        etwa etwas fast ganz gar gerade gern gerne gestern heute hier immer ja jedoch jetzt kaum leider mal mehr meist nie noch nun nur
        oft schon sehr selbst so sogar sonst viel vielleicht wann warum weiter wieder wo wohl ziemlich zu zuerst zunächst zwar
      NUM NumType=Card: zwei drei vier fünf sechs sieben acht neun zehn elf zwölf zwanzig hundert tausend
    classes:
      # A declined participle is derived below, as an adjective.
      - [v attr, ""]
      - [v =sein | v =haben | v =werden, AUX]
      - [v =haben, VERB]
      - [v =dürfen | v =können | v =mögen | v =müssen | v =sollen | v =wollen, AUX modal]
      - [definite-article, DET Definite=Def PronType=Art]
      - [indefinite-article, DET Definite=Ind PronType=Art]
      - [possessive, DET Poss=Yes PronType=Prs]
      - [determiner | demonstrative, DET]
      - [personal-pronoun, PRON PronType=Prs]
      - [num nom | num gen | num dat | num acc, ADJ NumType=Ord]
      - [adj !pos !comp !sup, ADJ pos pred]
      - [classless name, NOUN]
      - [classless !name, ADV]
    derivations:
      - {tags: ADJ, ending: "(?:(?<=...nd)|(?<=...t)|(?<=...[ae]n))e[mnrs]?", of: VERB pstp | VERB prsp | AUX pstp, like: klein, always: true}
      - {tags: NOUN neut sg nominalised, ending: "^[A-ZÄÖÜ].*n", stem: '\g<0>', of: VERB inf lemma, always: true}
      - {tags: ADJ, ending: "e[mnrs]?", of: ADJ lemma | ADV lemma, like: klein}
      - {tags: ADJ, ending: "er(?:e[mnrs]?)?|ste[mnrs]?", of: ADJ lemma | VERB pstp | VERB prsp, like: klein}
      - {tags: ADJ sup, ending: "este[mnrs]?", of: ADJ lemma}
      - {tags: NOUN pl, ending: "(?<=in)nen|(?<=nis)sen?|en|[nes]", of: NOUN lemma !raised}
      - {tags: NOUN pl, ending: "(?<=e)n", of: NOUN lemma !raised}
      - {tags: NOUN pl, ending: "er|ern", of: NOUN lemma neut !raised}
      - {tags: NOUN sg gen, ending: es, of: NOUN lemma !raised}
      - {tags: NOUN fem sg, ending: "in", of: NOUN masc lemma, lemma: word}
      - {tags: VERB past, ending: "e?te(?:n|st|t)?", stem: en, of: VERB inf lemma}
      - {tags: VERB pres, ending: "e?s?t|e", stem: en, of: VERB inf lemma}
    guesses:
      - {tags: ADJ NumType=Ord, ending: '^\d+\.'}
      - {tags: NOUN fem pl, ending: "^([A-ZÄÖÜ].*(?:ung|heit|keit|schaft|ion|ität))en", stem: '\1'}
      - {tags: NOUN fem pl, ending: "innen", stem: in}
      - {tags: NOUN fem sg, ending: "^[A-ZÄÖÜ].*(?:ung|heit|keit|schaft|ion|ität)", lemma: word}
      - {tags: ADJ, ending: "(?:(?<=ig)|(?<=lich|isch)|(?<=bar|sam|los|end))e[mnrs]?", like: klein}
      - {tags: ADJ, ending: "^\\d+er", lemma: word}
      - {tags: PROPN, ending: "^[A-ZÄÖÜ].*", lemma: word}
      - {tags: VERB pstp, ending: "^((?:a[bn]|au[fs]|ein|mit|nach|vor|zu|um|durch|weg)?)ge(.{3,}?)e?t", stem: '\1\2en'}
      - {tags: VERB, ending: "(?<=ier)(?:t|te|ten|en)", stem: en}
      - {tags: VERB, ending: "(?<=[^t]e)n|(?<=e[lr])n", lemma: word}
      - {tags: ADJ, ending: "(?<=[^aeiou])e[mnrs]?", like: klein}
      - {tags: ADJ}
    lemmas:
      ADJ: [["^(erst|zweit|dritt|(?:vier|fünf|sechs|sieb|ach|neun|elf|zwölf|.*zehn|.*igs)t|.*letzt|nah|besonder|inner|äußer|ober|unter|vorder|hinter|mittler)e[rs]?", '\1']]
      DET: [["^(kein|viel)e", '\1'], [^andere, anderer]]
    clause_ends: PUNCT !=- | SCONJ | PRON relative-pronoun
    preferences:
      - {is: closed, add: 9}
      - {is: respelt, add: -4}
      # `Gäste {pl}` and `später` are headwords too.
      - {is: NOUN doubled lemma !sg, add: -6}
      - {is: ADJ comp | ADJ sup, add: 1}
      - {is: derived, add: -1.5}
      - {is: classless, add: -2}
      - {is: raised, add: -7}
      - {is: lowered !capitals, add: -8}
      - {is: lowered !capitals, after: "START | =:", add: 8.5}
      - {is: closed lowered !capitals, add: 3}
      - {is: NOUN nominalised, add: -2}
      - {is: NOUN capital, after: START, before: DET | PRON, add: -2}
      - {is: imp, add: -4}
      - {is: VERB imp, after: START, add: 2}
      - {is: VERB subj !ind, add: -3}
      - {is: ADJ pred, add: 0.1}
      - {is: ADJ comp pred, before: =als, add: 3}
      # The noun phrase.
      - {is: &declined ADJ strong | ADJ weak | ADJ nom | ADJ dat, before: NOUN | PROPN | ADJ strong, add: 3}
      - {is: *declined, after: DET | ADP, add: 3}
      - {is: *declined, before: PUNCT | END | ADP | DET | ADV | PRON | AUX, add: -2}
      - {is: ADV | ADJ pred | ADJ !nom !gen !dat !acc, after: DET, before: NOUN, add: -3}
      - {is: VERB | AUX, after: DET | ADP !particle, add: -5}
      - {is: DET, before: NOUN | PROPN | ADJ | NUM, add: 2}
      - {is: DET, before: PUNCT | END | VERB | AUX | PRON | ADP | DET | CCONJ, add: -1.5}
      - {is: PRON relative-pronoun, add: -0.5}
      - {is: PRON relative-pronoun, after: "=,", until: VERB | AUX, add: 1.5}
      - {is: DET possessive, before: DET | PRON | ADP | PUNCT | END, add: -6}
      - {is: PRON personal-pronoun gen, add: -3}
      - {is: PRON =Sie | DET =Ihr, after: START, add: -2}
      # The verb: one finite form in a clause, and the others at its end.
      - {is: &finite VERB pres | VERB past | AUX pres | AUX past, without: *finite, add: 1.5}
      - {is: *finite, since: *finite, add: -2}
      - {is: *finite, after: PRON personal-pronoun nom | =man, without: *finite, add: 2}
      - {is: *finite, before: PRON personal-pronoun nom | =man | =sich, without: *finite, add: 3}
      - {is: *finite, after: START, add: -2}
      - {is: VERB pstp | AUX pstp, since: AUX !modal | =haben, before: &last PUNCT | END | CCONJ, add: 4}
      - {is: VERB pstp | AUX pstp, before: AUX !modal, add: 5}
      - {is: VERB inf | AUX inf, since: modal | =werden, before: *last, add: 3.5}
      - {is: VERB inf | AUX inf, before: modal, add: 4}
      - {is: VERB inf | AUX inf, after: PART =zu, add: 6}
      - {is: VERB prsp, add: -5}
      - {is: VERB =haben, add: 0.5}
      - {is: AUX =haben, until: VERB pstp | AUX pstp, add: 1}
      - {is: AUX =haben, after: VERB pstp, add: 1}
      # Small words with several uses.
      - {is: ADP particle, add: -4}
      - {is: ADP =zu, before: DET | NOUN | PROPN | NUM | PRON, add: 1}
      - {is: ADP particle, since: *finite, before: *last, add: 8}
      - {is: PART =zu | ADV =zu, add: -0.5}
      - {is: PART =zu, before: VERB inf | AUX inf, add: 2}
      - {is: ADV =zu, before: ADJ pred | ADV | =viel, add: 1.2}
      - {is: SCONJ | CCONJ, after: START | PUNCT, add: 1}
      - {is: SCONJ =da | SCONJ =damit | SCONJ =als | SCONJ =bis | SCONJ =während | CCONJ =aber | CCONJ =denn, add: -0.5}
      - {is: SCONJ, before: *finite, add: -2}
    agreement:
      - {first: DET | ADJ !pred, second: NOUN | ADJ !pred, features: [Case, Gender, Number]}
      - {first: ADP, second: DET | ADJ | NOUN | PRON, features: [Case]}
      - {first: PRON | NOUN, second: *finite, features: [Person, Number]}
      - {first: *finite, second: PRON personal-pronoun nom, features: [Person, Number]}
    particles:
      - {is: ADP particle | ADV | ADJ, verb: VERB pres | VERB past | VERB imp | AUX pres | AUX past, before: PUNCT | END | CCONJ | =als | =wie}
