# yaml-language-server: $schema=../schemas/config.schema.json
# Other ways to type a word. Either apostrophe, and the word without its accents or signs, work in every language.
version: 1
spelling:
  de:
    keyboards:
      - {ß: ss}  # Swiss
      - {ß: ss, ä: ae, ö: oe, ü: ue, Ä: Ae, Ö: Oe, Ü: Ue}
    former:
      # Before 1996: daß, Fluß, mußte, häßlich, bißchen
      - ['(?<=[aeiouäöü])ss(?=(?:t(?:e[mnrst]?|est)?|lich\w*|chen)?\b)', ß]
    commonest: [der, die, das, den, dem, des, Der, Die, Das, ein, eine, einen, einem, einer, eines, in, im, mit, nicht, zu, und,
                sein, von, auf, für, ist, an, sich, dass, Sie, sie, Ich, ich, Er, er, Es, es]
  en:
    commonest: [the, The, of, a, an, to, in, be, for, "on", and, with, is, I, at, that, as, you, by, it, It, He, was, from, not]
