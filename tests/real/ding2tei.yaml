# The one build of the real file that the tests share.
version: 1
inflections: true
formats: [tei, dictd, slob, stardict, sqlite]
