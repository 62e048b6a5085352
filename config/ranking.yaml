# yaml-language-server: $schema=../schemas/config.schema.json
# A translation's score is the sum of its evidence, each kind times its weight. `ding2tei explain WORD` shows the sum.
version: 1
ranking:
  weights:
    # Set by judgement: added to another word's score where a spelling stands for it, and to a repeated translation's.
    listed_form: -1.0
    generated_form: -2.0
    closed_class: 0.0
    capital: -2.0
    repeated: -2.0
    # Fitted by benchmarks/ranking.py
    examples: 0.24
    groups: 1.16
    synonyms: -0.07
    translations: 0.28
    later_group: -0.43
    later_unit: -0.7
    dated: -2.0
    register: -0.99
    region: -1.01
    subject: -0.49
    gloss: 0.02
    complement: 0.12
    placeholder: -0.1
    listed_forms: 0.92
    no_class: 0.27
    verb: 0.01
    only_a_key: -1.43
    later_translation: -0.74
    marked_translation: -0.51
    glossed_translation: -0.17
    bound_translation: -0.19
    words: -0.52
    letters: -1.25
    spelt_alike: -0.02
    senses: 0.66
    senses_led: 0.33
    facing: 0.35
    facing_stem: 0.53
    facing_share: 0.75
