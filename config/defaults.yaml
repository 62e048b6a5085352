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
# A header's licence line gets the address of the first row that has one of its words.
licences:
  GFDL-1.2: {url: "https://www.gnu.org/licenses/old-licenses/fdl-1.2.html", words: ["Documentation License, Version 1.2"]}
  GFDL: {url: "https://www.gnu.org/licenses/fdl-1.3.html", words: [Free Documentation License, GFDL]}
  CC-BY-SA-1.0: {url: "https://creativecommons.org/licenses/by-sa/1.0/", words: ["ShareAlike License, Version 1.0"]}
  CC-BY-SA-4.0: {url: "https://creativecommons.org/licenses/by-sa/4.0/", words: [CC BY-SA 4.0, CC-BY-SA-4.0]}
  GPL-3.0: {url: "https://www.gnu.org/licenses/gpl-3.0.html", words: [GPL Version 3, GPL-3, GPLv3, "License, Version 3"]}
  GPL-2.0: {url: "https://www.gnu.org/licenses/old-licenses/gpl-2.0.html", words: [GPL, General Public License]}
# Off in a plain build, on in a release.
pronunciation: false
inflections: false
release: {pronunciation: true, inflections: true}
# eSpeak NG's voice for each language. One that has no row is spoken by the voice with its code.
voices:
  en: {name: en, script: Latin}  # British; en-us is American
