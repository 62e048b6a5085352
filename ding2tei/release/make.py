"""The makefiles of a dictionary's folder."""

from ding2tei.tei.about import About

# Within the folder: the checksums of a release's files, written once they have passed the gates. FreeDict's
# makefiles would write a release's own `.sha512` files again, so those prove nothing.
GATED = "build/gated.sha512"


def makefile(about: About) -> str:
    return f"""\
# Written by ding2tei, which leaves this file alone once you edit it.
# FreeDict's tools: a checkout beside or within the repository, or else Debian's freedict-tools.
FREEDICT_TOOLS ?= $(firstword $(patsubst %/mk/dicts.mk,%,$(wildcard ../../tools/mk/dicts.mk ../tools/mk/dicts.mk)) \\
\t/usr/share/freedict)
DISTFILES = {about.name}.tei $(wildcard README* COPYING* INSTALL* Makefile AUTHORS ChangeLog NEWS \\
\tfreedict-P5.* freedict-dictionary.css FreeDict_ontology.xml)
# ding2tei adds pronunciations itself, so teiaddphonetics is not run.
supported_phonetics_lang = 2

include $(FREEDICT_TOOLS)/mk/dicts.mk
"""


# A file of its own, so that it also guards a Makefile that is the maintainer's.
GUARD = f"""\
# Written by ding2tei, which leaves this file alone once you edit it. make reads it before Makefile.
# FreeDict's release rules would pack the TEI again, under the names of the files that passed ding2tei's gates.
# Here they only check those files, and `deploy` publishes nothing else. All other goals are Makefile's.
gated := {GATED}
available_platforms ?= src dictd slob stardict
packing := release-src release-dictd release-slob release-stardict
guarded := $(filter deploy deploy-% $(if $(wildcard $(gated)),release $(packing)),$(MAKECMDGOALS))

ifeq ($(guarded),)
include Makefile
else
plain := --no-print-directory -f Makefile
.NOTPARALLEL:
.PHONY: $(MAKECMDGOALS)

$(sort $(guarded)):
\t@version=$$(MAKEFLAGS= $(MAKE) $(plain) $(MAKEOVERRIDES) -s version) && grep -qsF -e "-$$version.slob" $(gated) \\
\t\t&& sha512sum --check --quiet $(gated) \\
\t\t|| {{ echo "build/release does not hold the files of $$version that passed the gates; run: doit release" >&2; \\
\t\texit 1; }}
\t@$(MAKE) $(plain) $(addprefix --old-file=,$(packing)) available_platforms="$(available_platforms)" $@

$(sort $(filter-out $(guarded),$(MAKECMDGOALS))):
\t@$(MAKE) $(plain) $@
endif
"""
