-- One dictionary as a lexical database. docs/database.md has examples.
-- Lists are JSON arrays. A feature that a node does not state is NULL.
PRAGMA application_id = 1147760231;  -- "Ding"
PRAGMA user_version = 2;             -- the version of this schema

-- name, title, language, edition, source, copyright, licences, compounds, contractions; each value is JSON.
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- The labels that the dialect declares.
CREATE TABLE label (text TEXT PRIMARY KEY, type TEXT NOT NULL, meaning TEXT NOT NULL) WITHOUT ROWID;

-- A line of the source, after fixes. The id is a hash of the text, so it outlasts a move.
CREATE TABLE line (id INTEGER PRIMARY KEY, number INTEGER NOT NULL, text TEXT NOT NULL);

-- The tree, with the likeliest homograph and sense first. A node's key is its path: a headword is (word, 0, 0, 0),
-- its first homograph (word, 1, 0, 0), that one's second sense (word, 1, 2, 0), and its first example (word, 1, 2, 1).
CREATE TABLE node (
    word TEXT NOT NULL,
    homograph INTEGER NOT NULL,
    sense INTEGER NOT NULL,
    example INTEGER NOT NULL,
    line INTEGER NOT NULL REFERENCES line,  -- of lines that agree, the best; above a sense, that of the first one
    -- Inherited, and added to those above:
    labels TEXT,        -- list
    -- Inherited, unless stated anew:
    pos TEXT,           -- n, v, adj, adv, prep, conj, art, pron, num, int, ptcl
    gender TEXT,        -- masc, fem, neut; several with spaces between
    number TEXT,        -- sg, pl
    "case" TEXT,        -- nom, gen, dat, acc
    subcat TEXT,        -- list of trans, intr, refl, pers, inter, rel, sg only, pl only
    inflected INTEGER,  -- 1 if the word is a listed form of another
    takes TEXT,         -- list of objects and complements, as written: "auf jdn./etw."
    pron TEXT,          -- generated IPA
    forms TEXT,         -- list of [kind, text, features] that the source attests
    -- Senses and examples only:
    text TEXT,          -- the wording in use; NULL for a sense where it is the word
    notes TEXT,         -- list
    translations TEXT,  -- list of {text, grammar, labels, notes}; all but text may be missing
    PRIMARY KEY (word, homograph, sense, example)
) WITHOUT ROWID;

-- An inflection table: each form is the stem and an ending of the paradigm.
CREATE TABLE lexeme (
    word TEXT NOT NULL,
    position INTEGER NOT NULL,
    pos TEXT NOT NULL,       -- may be empty, as may gender
    gender TEXT NOT NULL,
    stem TEXT NOT NULL,      -- what the word and all its forms begin with
    paradigm INTEGER NOT NULL REFERENCES paradigm,
    -- Of the homograph that the table is for:
    score REAL NOT NULL,     -- of its first translation; the higher, the commoner
    senses INTEGER NOT NULL, -- how many it has
    gist TEXT NOT NULL,      -- that translation
    PRIMARY KEY (word, position)
) WITHOUT ROWID;

-- The id is a hash of the rest. With no name, the cells are only what the source attests.
CREATE TABLE paradigm (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    cells TEXT NOT NULL      -- list of [column's features, row's features, ending]
);

-- Every word that leads to a headword or a lexeme.
CREATE TABLE search (
    key TEXT NOT NULL,       -- in small letters and without accents
    word TEXT NOT NULL,
    via TEXT NOT NULL,       -- the variant, abbreviation or phrase that has the key; empty if the word has
    PRIMARY KEY (key, word, via)
) WITHOUT ROWID;

-- For the next build: the parts of the cache that the file was written from, each with a list of its words.
CREATE TABLE shard (digest TEXT PRIMARY KEY, spellings TEXT NOT NULL) WITHOUT ROWID;

CREATE INDEX node_headword ON node (word) WHERE homograph = 0;
CREATE INDEX node_labels ON node (word, labels) WHERE labels IS NOT NULL;
CREATE INDEX node_takes ON node (word, takes) WHERE takes IS NOT NULL;
CREATE INDEX node_example ON node (word, text) WHERE example > 0;

-- Each sense with all that it inherits.
CREATE VIEW entry AS
SELECT s.word, s.homograph, s.sense, (SELECT number FROM line WHERE id = s.line) AS line,
    nullif(replace(coalesce(w.labels, '') || coalesce(h.labels, '') || coalesce(s.labels, ''), '"]["', '","'), '') AS labels,
    coalesce(s.pos, h.pos, w.pos) AS pos,
    coalesce(s.gender, h.gender, w.gender) AS gender,
    coalesce(s.number, h.number, w.number) AS number,
    coalesce(s."case", h."case", w."case") AS "case",
    coalesce(s.subcat, h.subcat, w.subcat) AS subcat,
    coalesce(s.inflected, h.inflected, w.inflected) AS inflected,
    coalesce(s.takes, h.takes, w.takes) AS takes,
    coalesce(s.pron, h.pron, w.pron) AS pron,
    coalesce(s.forms, h.forms, w.forms) AS forms,
    coalesce(s.text, s.word) AS text, s.notes, s.translations
FROM node AS s
CROSS JOIN node AS h ON (h.word, h.homograph, h.sense, h.example) = (s.word, s.homograph, 0, 0)
CROSS JOIN node AS w ON (w.word, w.homograph, w.sense, w.example) = (s.word, 0, 0, 0)
WHERE s.sense > 0 AND s.example = 0;

-- The full-form lexicon.
CREATE VIEW inflection AS
SELECT lexeme.stem || json_extract(cell.value, '$[2]') AS form, lexeme.word AS lemma, lexeme.pos, lexeme.gender,
    trim(json_extract(cell.value, '$[0]') || ' ' || json_extract(cell.value, '$[1]')) AS features
FROM lexeme JOIN paradigm ON paradigm.id = lexeme.paradigm, json_each(paradigm.cells) AS cell;
