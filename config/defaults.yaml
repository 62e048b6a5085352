# yaml-language-server: $schema=../schemas/config.schema.json
# Every YAML file in this folder is merged into one configuration, then your ding2tei.yaml on top.
version: 1
out: build
formats: [tei, dictd, slob]
jobs: 0  # every core
default_dialect: de-en
publication:
  maintainer: "[up for grabs]"  # FreeDict's wording for a dictionary with no named maintainer
  publisher: FreeDict
  url: https://freedict.org/
  status: stable
  revision: fd1
# Off in a plain build, on in a release.
pronunciation: false
inflections: false
release: {pronunciation: true, inflections: true}
# eSpeak NG's voice for each language. One that has no row is spoken by the voice with its code.
voices:
  en: {name: en, script: Latin}  # British; en-us is American
