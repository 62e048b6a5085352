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
    groups: 1.04
    synonyms: -0.07
    translations: 0.35
    later_group: -0.5
    later_unit: -0.7
    dated: -2.0
    register: -1.0
    region: -1.01
    subject: -0.49
    gloss: 0.02
    complement: 0.17
    placeholder: -0.08
    listed_forms: 0.84
    no_class: 0.49
    verb: 0.14
    only_a_key: -1.3
    later_translation: -0.71
    marked_translation: -0.51
    glossed_translation: -0.18
    bound_translation: -0.22
    words: -0.58
    letters: -1.14
    spelt_alike: -0.02
    senses: 0.62
    senses_led: 0.32
    facing: 0.41
    facing_within: 0.5
    facing_share: 0.77
