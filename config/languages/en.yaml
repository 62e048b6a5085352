# yaml-language-server: $schema=../../schemas/config.schema.json
version: 1
languages:
  en:
    name: English
    iso3: eng
    months: [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]
    placeholders:
      objects: [sth., sb.]
      possessives: [sb.’s, sb.'s, sth.’s]
      reflexives: [oneself, yourself]
      clauses: [to do sth., doing sth.]
    prepositions:
      [about, above, across, after, against, along, among, amongst, around, as, at, before, behind, below,
       beneath, beside, between, beyond, by, during, for, from, in, inside, into, like, near, of, "off",
       "on", onto, outside, over, past, round, since, through, throughout, till, to, toward, towards, under,
       until, upon, via, with, within, without, out of, on to, in front of]
    # Words that tie one noun to another.
    genitives: [of]
    # What may stand before a noun that is a headword.
    articles: [the]
    indefinite_articles: [a, an]
    possessives: [my, your, his, its, our, their, one’s]
    determiners:
      [the, a, an, my, your, his, her, its, our, their, one’s, one's, this, that, these, those, some, any,
       "no", every, each, all]
    pronouns:
      [I, you, he, she, it, we, they, me, him, us, them, who, what, someone, somebody, something, anyone,
       anything, nothing, yourself]
    coordinators: [and, or]
    conjunctions: [but, if, when, because, than]
    relatives: [what, who, which, where, how, why, whether]
    negations: [not]
    # Articles that depend on the next word's first sound, and the letters before which the second one stands.
    sound_articles: [a, an]
    vowels: aeiou
    auxiliaries:
      [is, are, am, was, were, has, have, had, will, would, can, could, shall, should, may, might, must, do,
       does, did, be, been, being, become, becomes, became, becoming, getting]
    list_ends: [etc.]
    slash_words: [and/or, read/write, input/output, on/off, start/stop, send/receive]
    # Two words with the same one of these endings are likely to be of one kind.
    word_endings: [ing, ed, ly, tion, ment, ness, ity, al, ic, ive, ous, able, ful, s]
    # Those of them that leave no doubt.
    class_endings: [ly, ed]
    adverb_endings: [ly]
    # Capitals in round brackets that name a field or a country, and abbreviate only what they spell exactly.
    gloss_capitals: [EU, EC, TV, EDP, IT, USA, US, GB, UK, UN, GDR, ECG, ENT, DNA, NATO, PC]
    # How a gloss starts that speaks of its own unit's form, and so covers no other.
    word_remarks:
      [often wrongly, often written, "also:", short for, used to represent, used to remain, used with, used before,
       used after, used only, used by, used esp., usually used, only before, only after]
    taxa:
      # How the gloss after a one-word name ends: "(Cygnus) (zoological genus)".
      ranks: [genus, family, order, class, phylum, tribe]
      latin: '[A-Z][a-z]+(a|us|um|is|x|ops)( [a-z]{3,}(a|us|um|is|i|ae|[ae]ns|x|or)){1,2}|[A-Z][a-z]+(idae|inae|aceae)'
    nouns:
      # [ending of the singular, ending of the plural]
      plurals:
        [["", s], ["", es], ["y", ies], [f, ves], [fe, ves], [man, men], [child, children], [foot, feet],
         [tooth, teeth], [goose, geese], [mouse, mice], [louse, lice], [person, people], [ox, oxen],
         [penny, pence], [um, a], [us, i], [us, era], [us, ora], [a, ae], [a, ata], ["on", a], [is, es],
         [is, ides], [ex, ices], [x, ces], [x, ges], [en, ina], [eau, eaux], [o, i], [z, zzes], [s, sses],
         ["", im], ["", i], [a, e], [a, i], [ce, cies], [man, people]]
      invariant: [sheep, deer, fish, craft, series, species, means, offspring, moose, chassis, corps, works,
                  ings, gallows, headquarters, barracks, crossroads, bellows]
      endings: [s, es, ’s, "'s"]
    adjectives:
      comparative:
        [["", er], ["", r], ["y", ier], [ey, ier], [g, gger], [t, tter], [n, nner], [d, dder], [m, mmer],
         [good, better], [well, better], [bad, worse], [far, further], [far, farther], [little, less]]
      superlative:
        [["", est], ["", st], ["y", iest], [ey, iest], [g, ggest], [t, ttest], [n, nnest], [d, ddest], [m, mmest],
         [good, best], [well, best], [bad, worst], [far, furthest], [far, farthest], [little, least]]
      comparative_words: [more, better]
      superlative_words: [most, best]
      suffixes: [al, ic, ive, ous, able, ful, ary]
    verbs:
      marker: to
      position: first
      copulas: [be]
      # After one of these, the marker is a preposition: "to little avail".
      never_verbs: [little, much, good, great, many, such, both, either, whom, which, another]
      # In "to fade (away)" these are an optional part of the verb, and no preposition that waits for its object.
      adverbial_particles:
        [ahead, along, apart, around, aside, away, back, down, forth, forward, home, "off", out, round, together, up]
      particles:
        [about, across, ahead, along, apart, around, aside, away, back, by, down, forth, forward, home, in,
         "off", "on", out, over, round, through, together, under, up]
      # These rules only recognise forms that a line lists, so they may overreach.
      stems: [["$", ""], ["e$", ""], ["y$", i], ["ie$", "y"], ["c$", ck], ["([b-df-hj-np-tvz])$", '\1\1']]
      endings: {prsp: [ing], pstp: [ed], pres: [s, es], past: [ed]}
      subjects:
        I: {per: "1", number: sg}
        you: {per: "2"}
        he: {per: "3", number: sg}
        she: {per: "3", number: sg}
        it: {per: "3", number: sg}
        we: {per: "1", number: pl}
        they: {per: "3", number: pl}
      # A verb's end: third person ("_" if regular), past, participle.
      irregular:
        be: is was/were been
        have: has had had
        do: does did done
        go: goes went gone
        abide: _ abode abode
        bear: _ bore borne/born
        beat: _ beat beaten
        begin: _ began begun
        bend: _ bent bent
        beseech: _ besought besought
        bet: _ bet bet
        bid: _ bid/bade bid/bidden
        bind: _ bound bound
        bite: _ bit bitten
        bleed: _ bled bled
        blow: _ blew blown
        break: _ broke broken
        breed: _ bred bred
        bring: _ brought brought
        build: _ built built
        burn: _ burnt burnt
        burst: _ burst burst
        buy: _ bought bought
        cast: _ cast cast
        catch: _ caught caught
        choose: _ chose chosen
        cleave: _ cleft/clove cleft/cloven
        cling: _ clung clung
        come: _ came come
        cost: _ cost cost
        creep: _ crept crept
        cut: _ cut cut
        deal: _ dealt dealt
        dig: _ dug dug
        draw: _ drew drawn
        dream: _ dreamt dreamt
        drink: _ drank drunk
        drive: _ drove driven
        dwell: _ dwelt dwelt
        eat: _ ate eaten
        fall: _ fell fallen
        feed: _ fed fed
        feel: _ felt felt
        fight: _ fought fought
        find: _ found found
        fit: _ fit fit
        flee: _ fled fled
        fling: _ flung flung
        fly: _ flew flown
        forsake: _ forsook forsaken
        freeze: _ froze frozen
        get: _ got got/gotten
        give: _ gave given
        grind: _ ground ground
        grow: _ grew grown
        hang: _ hung hung
        hear: _ heard heard
        hew: _ hewed hewn
        hide: _ hid hidden
        hit: _ hit hit
        hold: _ held held
        hurt: _ hurt hurt
        keep: _ kept kept
        kneel: _ knelt knelt
        knit: _ knit knit
        know: _ knew known
        lay: _ laid laid
        lead: _ led led
        lean: _ leant leant
        leap: _ leapt leapt
        learn: _ learnt learnt
        leave: _ left left
        lend: _ lent lent
        let: _ let let
        lie: _ lay lain
        light: _ lit lit
        lose: _ lost lost
        make: _ made made
        mean: _ meant meant
        meet: _ met met
        mow: _ mowed mown
        pay: _ paid paid
        prove: _ proved proven
        put: _ put put
        quit: _ quit quit
        read: _ read read
        rend: _ rent rent
        rid: _ rid rid
        ride: _ rode ridden
        ring: _ rang rung
        rise: _ rose risen
        run: _ ran run
        saw: _ sawed sawn
        say: _ said said
        see: _ saw seen
        seek: _ sought sought
        sell: _ sold sold
        send: _ sent sent
        set: _ set set
        sew: _ sewed sewn
        shake: _ shook shaken
        shear: _ sheared shorn
        shed: _ shed shed
        shine: _ shone shone
        shoot: _ shot shot
        show: _ showed shown
        shrink: _ shrank shrunk
        shut: _ shut shut
        sing: _ sang sung
        sink: _ sank sunk
        sit: _ sat sat
        slay: _ slew slain
        sleep: _ slept slept
        slide: _ slid slid
        sling: _ slung slung
        slink: _ slunk slunk
        slit: _ slit slit
        smell: _ smelt smelt
        smite: _ smote smitten
        sow: _ sowed sown
        speak: _ spoke spoken
        speed: _ sped sped
        spell: _ spelt spelt
        spend: _ spent spent
        spill: _ spilt spilt
        spin: _ spun spun
        spit: _ spat spat
        split: _ split split
        spoil: _ spoilt spoilt
        spread: _ spread spread
        spring: _ sprang sprung
        stand: _ stood stood
        steal: _ stole stolen
        stick: _ stuck stuck
        sting: _ stung stung
        stink: _ stank stunk
        strew: _ strewed strewn
        stride: _ strode stridden
        strike: _ struck struck/stricken
        string: _ strung strung
        strive: _ strove striven
        swear: _ swore sworn
        sweep: _ swept swept
        swell: _ swelled swollen
        swim: _ swam swum
        swing: _ swung swung
        take: _ took taken
        teach: _ taught taught
        tear: _ tore torn
        tell: _ told told
        think: _ thought thought
        throw: _ threw thrown
        thrust: _ thrust thrust
        tread: _ trod trodden
        wake: _ woke woken
        wear: _ wore worn
        weave: _ wove woven
        weep: _ wept wept
        win: _ won won
        wind: _ wound wound
        wring: _ wrung wrung
        write: _ wrote written
