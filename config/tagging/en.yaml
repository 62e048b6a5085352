# yaml-language-server: $schema=../../schemas/config.schema.json
# docs/morphology.md explains tags and conditions. Pronouns, modal verbs and contractions are in morphology/en.yaml.
version: 1
tagging:
  en:
    abbreviations: '(?:[A-Za-z]\.)+[A-Za-z]|[A-HJ-Z]|Mrs?|Ms|Dr|Prof|St|Jr|Sr|Inc|Ltd|Co|Corp|vs|etc|cf|approx|No(?=\. \d)'
    clitics: "'(?:s|re|ve|ll|d|m)|n't"
    words:
      ADP: >-
        about above across after against along among around as at before behind below beneath beside between beyond by despite
        down during except for from in inside into like near of off on onto out outside over per since than through throughout
        to toward towards under until up upon via with within without
      CCONJ: and or but nor &
      SCONJ: although because if though unless whereas whether while that as after before since until
      PART: to
      PART genitive: "'s s:'s"
      PART Polarity=Neg: not n't:not nt:not
      DET Definite=Def PronType=Art: the
      DET: all another any both each either every neither no some
      PRON: >-
        what which there anybody anyone anything everybody everyone everything nobody none nothing somebody someone something
        whatever whoever
      AUX pres clitic: "'s:be 're:be 'm:be 've:have s:be m:be re:be ve:have"
      AUX modal: could might should would
      AUX pres modal: "'ll:will 'd:would ca:can wo:will"
      ADV: >-
        again ago almost already also always as away back else even ever here how however just maybe more most never now often once
        much only perhaps quite rather so soon still then there too very well when where why yet
      ADV particle: about around down in off on out over through up
      ADJ pos: few many more most much other own same several such first last next main
      NOUN: etc:etc.
      NOUN clock: am:a.m. pm:p.m.
      INTJ: please yes hello hi oh
      NUM NumType=Card: one two three four five six seven eight nine ten eleven twelve twenty hundred thousand million billion
    classes:
      - [v =be | v =have | v =do, AUX]
      - [v =have | v =do, VERB]
      - [modal-verb past, ""]
      - [modal-verb, AUX modal]
      - [indefinite-article, DET Definite=Ind PronType=Art]
      - [demonstrative, DET PronType=Dem]
      - [demonstrative, PRON PronType=Dem]
      - [personal-pronoun, PRON PronType=Prs]
      - [n name | classless name, PROPN]
      - [classless !name | n !name !pl, NOUN sg]
      - [adj !comp !sup, ADJ pos]
    derivations:
      - {tags: NOUN pl, ending: "(?<![su'])s", of: NOUN lemma !pl}
      - {tags: PROPN, ending: "^[A-Z].*", stem: '\g<0>', of: NOUN lowered, lemma: base, always: true}
      - {tags: NOUN pl, ending: ies, stem: "y", of: NOUN lemma}
      - {tags: NOUN pl, ending: "es", of: NOUN lemma}
      - {tags: PROPN pl, ending: "s", of: PROPN}
      - {tags: VERB pres 3 sg, ending: "s", of: VERB inf}
      # Many a noun serves as a verb.
      - {tags: VERB past pstp, ending: '(?<=(.))\1ed', of: VERB inf | NOUN lemma}
      - {tags: VERB past pstp, ending: "ed", of: VERB inf | NOUN lemma}
      - {tags: VERB past pstp, ending: "(?<=e)d", of: VERB inf | NOUN lemma}
      - {tags: VERB prsp, ending: '(?<=(.))\1ing|ing', of: VERB inf | NOUN lemma}
      - {tags: VERB prsp, ending: ing, stem: e, of: VERB inf | NOUN lemma}
      - {tags: ADV, ending: "ly", of: ADJ, lemma: word}
      - {tags: ADJ comp, ending: "(?<=e)r", of: ADJ lemma}
      - {tags: ADJ comp, ending: "er", of: ADJ lemma}
      - {tags: ADJ sup, ending: "(?<=e)st", of: ADJ lemma}
      - {tags: ADJ sup, ending: "est", of: ADJ lemma}
    guesses:
      - {tags: PROPN sg, ending: "^[A-Z].*", lemma: word}
      - {tags: ADV, ending: "ly", lemma: word}
      - {tags: VERB past pstp, ending: "(?<=[cgsuvz]e)d|(?<=ate)d"}
      - {tags: VERB past pstp, ending: "(?<=...)ed"}
      - {tags: VERB prsp, ending: "(?<=...)ing"}
      - {tags: ADJ pos, ending: "able|ible|al|ful|ic|ish|ive|less|ous", lemma: word}
      - {tags: NOUN pl, ending: "(?<=..)ies", stem: "y"}
      - {tags: NOUN pl, ending: "(?<=..[^isu'])s"}
      - {tags: NOUN sg}
    unmarked: {NOUN: [nom], PROPN: [nom]}
    clause_ends: PUNCT !=- | SCONJ
    preferences:
      - {is: closed, add: 9}
      - {is: respelt, add: -4}
      - {is: derived, add: -1}
      - {is: classless, add: -5}
      - {is: raised, add: -5}
      - {is: n gen !nom, add: -5}
      # `books` and `older` may be headwords too.
      - {is: NOUN doubled lemma pl !sg | NOUN doubled classless, add: -4}
      - {is: ADJ comp | ADJ sup, add: 1}
      - {is: ADJ sup, add: 2}
      - {is: PROPN derived, add: -1}
      - {is: lowered !capitals, add: -3}
      - {is: lowered !capitals, after: "START | =:", add: 4}
      - {is: PROPN, after: PROPN, add: 2}
      # The noun phrase.
      - {is: &verb VERB | AUX, after: &determiner DET | PRON poss | PART genitive, add: -5}
      - {is: *verb, after: ADJ, add: -3}
      - {is: VERB !prsp | AUX !prsp, after: ADP, add: -5}
      - {is: NOUN, after: DET | PRON poss | PART genitive | ADJ | NUM, add: 1.5}
      - {is: NOUN, before: =of, add: 1.5}
      - {is: NOUN, before: AUX, add: 1.5}
      - {is: ADJ, before: NOUN | ADJ | PROPN, add: 2.5}
      - {is: NOUN, after: NOUN, since: VERB pres | VERB past | AUX pres | AUX past, add: 1}
      - {is: VERB pres | VERB inf, before: AUX | =of, add: -1.5}
      - {is: ADJ, after: *determiner, before: PUNCT | END | ADP | AUX, add: -3}
      - {is: ADJ, after: AUX =be | ADV, add: 1.5}
      - {is: ADV !particle, before: ADJ | VERB, add: 1}
      - {is: ADV, after: VERB, before: PUNCT | END | ADP | CCONJ, add: 1}
      - {is: ADV !closed, after: *determiner, add: -2}
      - {is: DET demonstrative, before: NOUN | ADJ, add: 1.5}
      - {is: PRON demonstrative, add: 0.5}
      - {is: SCONJ =that, after: VERB | ADJ | NOUN, before: DET | PRON | PROPN, add: 3}
      - {is: PRON poss, before: NOUN | ADJ, add: 1}
      - {is: clock, add: -3}
      - {is: clock, after: NUM, add: 9}
      # The verb.
      - {is: &finite VERB pres | VERB past | AUX pres | AUX past, after: PRON nom | =who | =which | PRON =that, add: 4}
      - {is: *finite, after: NOUN | PROPN, without: *finite, add: 1}
      - {is: VERB pres, after: START, add: -4}
      - {is: *verb, before: DET | PRON acc | PRON poss, add: 2.5}
      - {is: VERB inf | AUX inf, after: PART =to | modal | =not | AUX =do | =please, add: 5}
      - {is: VERB inf | AUX inf, since: modal | AUX =do | PART =to, after: ADV | PRON | CCONJ, add: 3}
      - {is: VERB inf | AUX inf, add: -0.5}
      - {is: VERB inf, after: START, add: 1}
      - {is: VERB pstp | AUX pstp, after: AUX =have | AUX =be | =get, add: 4}
      - {is: VERB pstp | AUX pstp, since: AUX =have | AUX =be, after: ADV | =not, add: 3}
      - {is: VERB pstp, before: =by, add: 3}
      - {is: VERB pstp !past, add: -0.2}
      - {is: VERB prsp | AUX prsp, after: AUX =be | ADP | SCONJ, add: 2}
      - {is: VERB prsp | AUX prsp, add: 0.5}
      - {is: VERB =have | VERB =do, add: 0.5}
      - {is: AUX =have, before: VERB pstp | AUX pstp | =not | ADV, add: 2}
      - {is: AUX =do, before: =not | PRON nom, add: 4}
      - {is: modal, after: *determiner, add: -6}
      # Small words with several uses.
      - {is: PART =to, add: -0.5}
      - {is: PART =to, before: VERB inf | AUX inf, add: 1}
      - {is: PART genitive, after: NOUN | PROPN, add: 1}
      - {is: PART genitive, after: PRON | ADV, add: -3}
      - {is: SCONJ, before: PRON nom, add: 1}
      - {is: PRON =there, before: AUX, add: 1}
      - {is: ADV =there, add: 0.5}
      - {is: ADJ =more | ADJ =most | ADJ =much, add: -0.5}
      - {is: ADP =like, add: -4}
      - {is: ADV particle, add: -0.5}
      - {is: ADV particle, before: PUNCT | END | CCONJ, add: 1}
    agreement:
      - {first: PRON nom | NOUN | PROPN, second: *finite, features: [Person, Number]}
      - {first: *finite, second: PRON nom, features: [Person, Number]}
    particles:
      - {is: =up | =out | =off | =down | =away | =back | =apart | =together | =aside | =forward, verb: VERB, between: PRON | DET | ADJ | NOUN | PROPN | PART genitive}
      - {is: ADP | ADV, verb: VERB, before: PUNCT | END | CCONJ | ADP, between: PRON}
