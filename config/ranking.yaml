# yaml-language-server: $schema=../schemas/config.schema.json
# A translation's score is the sum of its evidence, each kind times its weight. `ding2tei explain WORD` shows the sum.
version: 1
ranking:
  weights:
    # Set by judgement: added to another word's score where a spelling stands for it, and to a repeated translation's.
    listed_form: -1.0
    generated_form: -2.0
    closed_class: 0.0
    capital: -1.0
    repeated: -2.0
    # Fitted by benchmarks/ranking.py
    examples: 0.2
    groups: 1.14
    synonyms: -0.09
    translations: 0.35
    later_group: -0.43
    later_unit: -0.94
    register: -0.27
    region: -0.53
    subject: -0.16
    gloss: -0.04
    complement: 0.1
    placeholder: -0.06
    listed_forms: 0.92
    no_class: 0.27
    verb: 0.03
    only_a_key: -1.44
    later_translation: -0.92
    marked_translation: -0.12
    glossed_translation: -0.19
    bound_translation: -0.17
    words: -0.5
    letters: -1.24
    spelt_alike: -0.01
    senses: 0.7
    senses_led: 0.18
    facing: 0.35
    facing_stem: 0.54
    facing_share: 0.7
