"""A source for the database's tests, and ways to read a database."""

import sqlite3
from contextlib import closing

from ding2tei.database.layout import database_path

NAMES = ["deu-eng", "eng-deu"]
EVERYTHING = "tei,dictd,slob,stardict,sqlite,lexicon"
# The header takes five lines, so the first of these is line 6.
LINES = [
    "Kiefer {f} [bot.] | Kiefern {pl} | Die Kiefern rauschen. :: pine | pines | The pines are rustling.",
    "Kiefer {m} [anat.] | Kiefer {pl} :: jaw | jaws",
    "Kiefer {m} [anat.] [zool.] :: mandible",
    "Gastritis {f} [med.] :: gastritis",
    "Otitis {f} [med.] [selten] :: otitis",
    "Otitis {f} [med.] :: ear infection",
    "Aufschieberitis {f} [ugs.] :: procrastination",
    "Infarkt {m} [med.] | Infarkte {pl} :: infarction | infarctions",
    "auf etw. pochen {vi} | pochend | gepocht :: to insist on sth. | insisting on | insisted on",
    "an/auf etw. anspielen {vi} :: to allude to sth.",
    "mit etw. hadern {vi} :: to quarrel with sth.",
    "Arbeit {f} | Arbeiten {pl} :: work | works",
    "Kind {n} | Kinder {pl} :: child | children",
    "Ei {n} | Eier {pl} :: egg | eggs",
    "Formel {f} [Formelprobe] :: =SUM(A1)",
    "Plus {n} [Formelprobe] :: +1",
    "Klammeraffe {m} [Formelprobe] :: @home",
    "-heit [Formelprobe] :: -ness",
    "Tabelle'--x {f} :: table",
    "0-Punkt {m} | 0-Punkte {pl} :: zero_point | zero_points",
    "LEXICON {n} :: END",
    "Dämon {m} | Dämonen {pl} :: demon | demons",
    "Dämon {m} [comp.] :: daemon",
    "fliegen {vi} | fliegend | geflogen | Fliegen wir? | Lass die Fliegen fliegen. :: to fly | flying | flown | "
    "Shall we fly? | Let the flies fly.",
    "Prozent% {n} :: per:cent!",
    "von {prp} :: of",
    "umparken {vt} :: to repark",
]


def rows(out, sql, *values, name="deu-eng"):
    with closing(sqlite3.connect(database_path(out, name))) as connection:
        return connection.execute(sql, values).fetchall()


def lexicon(out, name):
    """The rows of the full-form lexicon: form, lemma, features."""
    head, *lines = (out / name / "build" / "lexicon" / f"{name}.tsv").read_text("utf-8").removesuffix("\n").split("\n")
    assert head == "form\tlemma\tfeatures"
    return [tuple(line.split("\t")) for line in lines]
