# Extends ding2tei's bundled configuration. Paths are relative to this file.
version: 1

# The dictionaries' folders, such as deu-eng/, go here, beside report.json and the cache, .ding2tei/.
out: build

# Each input gives two dictionaries. A source is a file, a URL, or a name: devel, 1.9 or sample.
# With none, German-English is the last download, else the installed copy, else the bundled sample.
# inputs:
#   de-en: {source: devel}
#   es-de: {source: path/to/es-de}

# A plain build's formats; there is stardict too. `doit release` makes all four.
formats: [tei, dictd, slob]

# Your fix sets, which add to the bundled ones.
fixes: [ding-fixes]

# publication:
#   maintainer: Your Name <you@example.org>
#   revision: fd2  # raise it to release the same source again
