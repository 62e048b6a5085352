import pytest
from lxml import etree
from support import HEADER, build, outside, run, settings, write_source

from ding2tei.settings.load import load_settings
from ding2tei.source.licences import availability, read_licences

CASES = {
    "GPL Version 2 or later; GNU General Public License": ["GPL-2.0-or-later"],
    "GNU General Public License; either version 2 of the License, or (at your option) any later version": [
        "GPL-2.0-or-later"
    ],
    "GNU General Public License (GPL), v. 3": ["GPL-3.0-only"],
    "GPLv2+": ["GPL-2.0-or-later"],
    "GPL (>= 2)": ["GPL-2.0-or-later"],
    "gpl-2.0-or-later": ["GPL-2.0-or-later"],
    "GPL-2.0-only": ["GPL-2.0-only"],
    "AGPL Version 3 or later": ["AGPL-3.0-or-later"],
    "GNU Affero General Public License, Version 3": ["AGPL-3.0-only"],
    "LGPL Version 2.1": ["LGPL-2.1-only"],
    "version 3 of the GNU Lesser General Public Licence": ["LGPL-3.0-only"],
    "GNU Free Documentation License, Version 1.2 or later": ["GFDL-1.2-or-later"],
    "Creative Commons Attribution-ShareAlike License, Version 1.0": ["CC-BY-SA-1.0"],
    "Creative Commons Attribution-Share Alike 3.0 Unported License; GNU FDL": ["CC-BY-SA-3.0", "GFDL"],
    "Creative Commons Attribution 4.0 International (CC BY), https://example.org/1.0": ["CC-BY-4.0"],
    "Creative Commons Attribution-ShareAlike 4.0 International (CC BY-SA 4.0)": ["CC-BY-SA-4.0"],
    "CC BY-NC-SA 4.0": ["CC-BY-NC-SA-4.0"],
    "CC0 1.0 Universal": ["CC0-1.0"],
    "Apache License, Version 2.0": ["Apache-2.0"],
    "BSD 3-Clause License": ["BSD-3-Clause"],
    "GPL-2.0-or-later OR MIT": ["GPL-2.0-or-later", "MIT"],
    "GPL 2 or later, or CC BY 4.0": ["GPL-2.0-or-later", "CC-BY-4.0"],
    "GPL 2 or GPL 3": ["GPL-2.0-only", "GPL-3.0-only"],
    "GPL 2; LGPL 3 or later": ["GPL-2.0-only", "LGPL-3.0-or-later"],
    "Our own terms; MIT": ["", "MIT"],
    **{
        unsure: [""]
        for unsure in (
            "Nethack General Public License",
            "not GPL",
            "GPL < 3",
            "GPL Version 4",
            "GPL 2.1",
            "GPL Version 2, for private use",
            "GPL-2.0-only WITH Font-exception-2.0",
            "LGPL",
            "CC BY-SA",
            "CC BY-SA 3.0 DE",
            "MIT-0",
            "License",
            "GPL, " * 5000 + "x",
        )
    },
}


@pytest.mark.parametrize("line", CASES, ids=lambda line: line[:60])
def test_a_licence_is_known_by_its_id_or_has_no_link(line):
    found = read_licences([line], settings().licences)
    assert [it.spdx for it in found] == CASES[line]
    assert all(bool(it.url) == bool(it.spdx) and it.name in line for it in found)


def test_every_row_is_known_by_its_key_and_links_to_its_version():
    for key, row in settings().licences.items():
        (found,) = read_licences([key], settings().licences)
        assert found.url == row.url and found.spdx.startswith(key)
        assert "-" not in key or key.lower().split("-", 1)[1] in row.url.lower().replace("/", "-")


@pytest.mark.parametrize(
    ("lines", "status"),
    [
        (["MIT", "Ours"], "free"),
        (["CC BY-NC 4.0"], "restricted"),
        (["All rights reserved"], "unknown"),
        ([], "unknown"),
    ],
)
def test_only_a_free_licence_makes_a_dictionary_free(lines, status):
    assert availability(read_licences(lines, settings().licences)) == status


@pytest.mark.parametrize(
    ("line", "url"),
    [
        ("Unsere Hauslizenz 2", "own"),
        ("CC BY 4.0", "own"),
        ("A; B", "own"),
        ("Any other License", "own"),
        ("GNU General Public License, Version 2", "mirror"),
        ("Frei nach GNU", "https://www.gnu.org/licenses/gpl-3.0.html"),
    ],
)
def test_a_configurations_own_rows_hold(tmp_path, line, url):
    (tmp_path / "ding2tei.yaml").write_text("""
        version: 1
        licences:
          Own: {url: own, words: [Hauslizenz, CC BY 4.0, A; B, License]}
          GPL-2.0: {url: mirror}
          GPL-3.0: {words: [Frei nach]}
    """)
    assert [(it.name, it.url) for it in read_licences([line], load_settings().licences)] == [(line, url)]


def links(tei):
    paragraphs = etree.parse(tei).find(".//{*}availability")[1:]
    return {"".join(it.itertext()).removeprefix("Licence: "): [ref.get("target") for ref in it] for it in paragraphs}


def test_the_header_and_copying_link_only_what_is_known(tmp_path):
    header = HEADER.replace("GPL Version 2 or later", "AGPL Version 3 or later; Ours")
    build(write_source(tmp_path / "words", ["Haus :: house"], header), tmp_path, "--formats", "tei")
    agpl = "https://www.gnu.org/licenses/agpl-3.0.html"
    assert links(tmp_path / "deu-eng" / "deu-eng.tei") == {"AGPL Version 3 or later": [agpl], "Ours": []}
    assert (tmp_path / "deu-eng" / "COPYING").read_text().endswith(f"or later\n  {agpl}\n\n  Ours\n\n")


def test_terms_that_are_not_free_are_valid_tei():
    header = HEADER.replace("GPL Version 2 or later", "CC BY-NC 4.0")
    done = run("convert", "--validate", "-", "-", stdin=f"{header}Haus :: house\n")
    assert '<availability status="restricted">' in done.stdout


def test_the_wiktionary_lists_name_two_licences():
    line = outside("DING2TEI_TEST_WIKTIONARY").read_text("utf-8").split("\n")[1].partition(":: ")[2]
    assert [it.url for it in read_licences([line], settings().licences)] == [
        "https://creativecommons.org/licenses/by-sa/3.0/",
        "https://www.gnu.org/licenses/fdl-1.3.html",
    ]
