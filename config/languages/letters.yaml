# yaml-language-server: $schema=../../schemas/config.schema.json
# The small letters of each language's own words. A source with many others is in another language.
version: 1
languages:
  de: {letters: abcdefghijklmnopqrstuvwxyzäöüß}
  en: {letters: abcdefghijklmnopqrstuvwxyz}
  es: {letters: abcdefghijklmnopqrstuvwxyzáéíñóúü}
