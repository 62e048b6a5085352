# yaml-language-server: $schema=../../schemas/config.schema.json
# docs/morphology.md explains rules and recipes. Irregular verbs and particles are in languages/en.yaml.
version: 1
morphology:
  en:
    rows:
      cases: [nom, gen]
      pronoun: [nom, acc, poss, refl]
      persons: [1 sg, 2 sg, 3 sg, pl]
    rules:
      possessive: [[s, +’], ["", +’s]]
      third: [["(?<![aeiou])y", ies], ["quiz|whiz", +zes], ["stomach", +s], ["[sxz]|[cs]h", +es], ["[dg]o(?<!ngo)|echo|veto", +es], ["", +s]]
      participle: [[e, +d], ["(?<![aeiou])y", ied], [c, +ked, +ed], ["([^aeiou])", '\1\1ed', +ed], ["", +ed]]
      past: [["", +]]
      # After one vowel, a consonant doubles if its syllable is stressed. Where that is open, the participle must show it.
      ing:
        - [&stressed "(?:^(?:re|un|out|over|under|up|be|for|[dm]is|.*-)?(?!gg|ck|ll|tt|rr|ss|dd|nn)(?:[^aeiou]*|s?qu)[aeiou]|(?:[bdmrs]|^[eo])mi(?=t)|(?<=c)u(?=r)|(?<=p)e(?=l))([^aeiouwxyc])", '\g<0>\1ing']
        - ["(?<![aeiou])[aeiou][^aeiouwxy]"]
        - [ie, ying]
        - ["[eoy]e|^be", +ing]
        - [e, ing]
        - ["", +ing]
      # For a verb that lists no participle. British spelling doubles an l after any single vowel.
      assumed-participle:
        - [e, +d]
        - ["(?<![aeiou])y", ied]
        - [ic, +ked]
        - [*stressed, '\g<0>\1ed']
        - ["(?<![aeiou])[aeiou]l", +led, +ed]
        - ["", +ed]
      plural:
        - ["sheep|deer|(?<=air|ace)craft|offspring|moose"]
        - ["(?<!hu)(?<!ger)(?<!ro)(?<!sha)(?<!talis)(?<!cai)(?<!otto)man", men]
        - [child, children]
        - [foot, feet]
        - [tooth, teeth]
        - [goose, geese]
        - ["(?<!b)([lm])ouse", '\1ice']
        - ["(kni|wi|li)fe", '\1ves']
        - ["(lea|loa|thie|shea|hal|cal|el|wol)f", '\1ves']
        - ["(?<=[sx])is", es]
        - ["(?<![su])s|eaux|[^aeiou]ae|-(?:in|of|at)-.*"]
        - ["(?<![aeiou])y|(?<=qu)y", ies]
        - ["stomach|[gin]arch|tech|[^o]och", +s]
        - ["[sxz]|[cs]h|potato|tomato|hero|echo|veto", +es]
        - ["", +s]
      er: [[e, +r], ["(?<=[aeiou][^aeiou])ey", ier], ["(?<![aeiou])y", ier], ["^[^aeiou]*[aeiou]([^aeiouwxy])", '\g<0>\1er'], ["", +er]]
      ed-to-ing: [["(?<=[^aeiouwxy])ed", ing]]
      er-to-est: [["^more (.*)", 'most \1'], ["(?<!bett)er", est]]
      est-to-er: [["^most (.*)", 'more \1'], ["(?<!^b)est", er]]
    paradigms:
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
          - {name: prsp, when: {base: "e|y"}, particle: [apart], cells: [base ing]}
          - {name: prsp, particle: [apart], cells: [regular ed-to-ing | base ing]}
          - {name: pstp, cells: [pstp]}
          - {name: pres, rows: persons, when: {base: ^be}, particle: [apart], cells: [=am, =are, =is, =are]}
          - {name: pres, rows: persons, particle: [apart], cells: [base, base, third, base]}
          - {name: past, rows: persons, when: {base: ^be}, particle: [apart], cells: [=was, =were, =was, =were]}
          - {name: past, rows: persons, particle: [apart], stem: past, cells: [+, +, +, +]}
    regular:
      # Qualities and doctrines are not counted.
      - {when: {lemma: "ness|ism|pox|ware"}}
      # Names have no plural, but peoples and days do.
      - {when: {lemma: "(?-i:^[A-Z]).*(?<!an)(?<!day)(?<!ist)(?<!er)"}}
      - {when: {lemma: "^.{2,}"}, forms: {pl: lemma plural}}
      # Longer adjectives take more and most.
      - {pos: adj, when: {lemma: "(?-i:^[A-Z]).*|[^e]ed|ing|yal|^(?:much|well|all|own|such|non|one|off|out|in|on|up|for|more|most|less|least|best|worse|worst|next|first|last)"}}
      - pos: adj
        when: {lemma: "^y?[^aeiouy-]*[aeiouy]+[^aeiouy-]*(?:e|le|ow|ey|y)?|^un[^aeiou]*[aeiou]+[^aeiou]+y"}
        forms: {comp: lemma er, sup: lemma er er-to-est}
    rivals:
      variants:
        # Loans keep their own plural beside the English one.
        - {pos: ^n, lemma: "u[ms]|[aox]|on|eau|f|fish|craft|person|penny|is"}
        - {pos: ^v, lemma: "[aeiou][ls]|hang|shave|[th]rive|dwell|quit|slay|lade|melt|rend|chide|knit|dream|clothe|gild|gird|abide|slide|weave"}
      slips:
        - {pos: ^n, form: "(?:[sxz]|sh|[tn]ch|tooth|foot|man)s|[aeou]ies|thes"}
    closed:
      - name: personal pronoun
        words: {I: "", you: "", he: "", she: "", it: "", we: "", they: ""}
        columns:
          - {name: 1 sg, rows: pronoun, when: {lemma: ^I}, cells: [lemma, =me, "=my, =mine", =myself]}
          - {name: "2", rows: pronoun, when: {lemma: ^you}, cells: [lemma, lemma, "=your, =yours", "=yourself, =yourselves"]}
          - {name: 3 sg masc, rows: pronoun, when: {lemma: ^he}, cells: [lemma, =him, =his, =himself]}
          - {name: 3 sg fem, rows: pronoun, when: {lemma: ^she}, cells: [lemma, =her, "=her, =hers", =herself]}
          - {name: 3 sg neut, rows: pronoun, when: {lemma: ^it}, cells: [lemma, lemma, =its, =itself]}
          - {name: 1 pl, rows: pronoun, when: {lemma: ^we}, cells: [lemma, =us, "=our, =ours", =ourselves]}
          - {name: 3 pl, rows: pronoun, when: {lemma: ^they}, cells: [lemma, =them, "=their, =theirs", =themselves]}
      - {name: pronoun, words: {who: ""}, columns: [{rows: pronoun, cells: [lemma, =whom, =whose, ""]}]}
      - {name: demonstrative, words: {this: these, that: those}, columns: [{name: sg, cells: [lemma]}, {name: pl, cells: [stem]}]}
      - {name: indefinite article, pos: art, words: {a: an}, columns: [{name: sg, cells: ["lemma, stem"]}]}
      - name: modal verb
        pos: v
        words: {can: could, may: might, shall: should, will: would}
        columns: [{name: pres, cells: [lemma]}, {name: past, cells: [stem]}]
      - {name: modal verb, pos: v, words: {must: ""}, columns: [{name: pres, cells: [lemma]}]}
      - {pos: v, words: {be: "", have: "", do: ""}}
    contractions:
      {"aren't": are not, "isn't": is not, "wasn't": was not, "weren't": were not, "ain't": am not,
       "don't": do not, "doesn't": does not, "didn't": did not, "haven't": have not, "hasn't": has not, "hadn't": had not,
       "can't": can not, cannot: can not, "couldn't": could not, "won't": will not, "wouldn't": would not,
       "shan't": shall not, "shouldn't": should not, "mightn't": might not, "mustn't": must not, "needn't": need not,
       "I'm": I am, "you're": you are, "we're": we are, "they're": they are, "who're": who are, "what're": what are,
       "he's": he is, "she's": she is, "it's": it is, "that's": that is, "there's": there is, "here's": here is,
       "what's": what is, "who's": who is, "where's": where is, "when's": when is, "how's": how is, "let's": let us,
       "I've": I have, "you've": you have, "we've": we have, "they've": they have, "who've": who have,
       "could've": could have, "would've": would have, "should've": should have, "might've": might have, "must've": must have,
       "I'll": I will, "you'll": you will, "he'll": he will, "she'll": she will, "it'll": it will, "we'll": we will,
       "they'll": they will, "that'll": that will, "there'll": there will, "who'll": who will,
       "I'd": I would, "you'd": you would, "he'd": he would, "she'd": she would, "it'd": it would, "we'd": we would,
       "they'd": they would, "that'd": that would, "there'd": there would, "who'd": who would,
       gonna: going to, wanna: want to, gotta: got to}
    verbs:
      prefixes: "re|un|out|over|under|up|be|for|fore|mis|with|inter|off|broad|.*-"
      simple: "(?!.*[aeiou].*[^e]ed$|.*-(?:off|up|out|in)$)[a-z-]{2,}"
