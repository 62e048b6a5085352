"""Read, type-check and evaluate the part of Grammatical Framework that the lexicon uses.

Written from the reference manual in GrammaticalFramework/gf-core. Quoted names, which the manual does not list,
are as in its compiler's Lexer.x.
"""

import re

_TOKEN = re.compile(
    r"""\s+|--.*|("(?:[^"\\\n]|\\["\\])*"|'(?:[^'\\\n]|\\['\\])+'|[A-Za-z][A-Za-z0-9_']*|\*\*|=>|->|[][{}();:=|,.\\_])"""
)
_RESERVED = """PType Str Strs Tok Type abstract case cat concrete data def flags fun in incomplete instance interface
let lin lincat lindef linref of open oper param pre printname resource strs table transfer variants where with
Int Float String""".split()  # noqa: SIM905


class Module:
    def __init__(self, path):
        text, at, self._tokens = path.read_text("utf-8"), 0, []
        for match in _TOKEN.finditer(text):
            assert match.start() == at, text[at : at + 40]
            at = match.end()
            self._tokens += filter(None, [match[1]])
        assert at == len(text)
        self._tokens.reverse()
        self.params, self.constructors, self.lincats, self.opers, self.lins, self.funs = {}, {}, {}, {}, {}, {}
        self.cats, self._declared = set(), set()
        self.kind = self._take("abstract", "concrete")
        assert self._name() == path.stem, "a module has the name of its file"
        self.of = self._name() if self.kind == "concrete" and self._take("of") else None
        self._expect("= {")
        allowed = ("cat", "fun") if self.kind == "abstract" else ("param", "lincat", "oper", "lin")
        while not self._skip("}"):
            getattr(self, f"_{self._take('flags', *allowed)}")()
            self._take(";")
        assert not self._tokens

    def _take(self, *allowed):
        assert self._tokens[-1] in allowed, (allowed, self._tokens[:-9:-1])
        return self._tokens.pop()

    def _expect(self, text):
        for token in text.split():
            self._take(token)

    def _skip(self, token):
        return self._tokens[-1] == token and self._tokens.pop()

    def _at_name(self):
        return self._tokens[-1][0] == "'" or self._tokens[-1][0].isalpha()

    def _name(self):
        assert self._at_name() and self._tokens[-1] not in _RESERVED, self._tokens[:-9:-1]
        return _unquoted(token) if (token := self._tokens.pop())[0] == "'" else token

    def _new(self):
        """A module has one space of names."""
        name = self._name()
        assert name not in self._declared, name
        self._declared.add(name)
        return name

    def _names(self):
        names = []
        while self._at_name():
            names.append(self._name())
        return names

    def _several(self, item, sign):
        items = [item()]
        while self._skip(sign):
            items.append(item())
        return items

    def _flags(self):
        self._expect("coding = utf8")

    def _cat(self):
        self.cats.add(self._new())

    def _fun(self):
        name, _, category = self._new(), self._take(":"), self._name()
        assert category in self.cats
        self.funs[name] = category

    def _param(self):
        name, _ = self._new(), self._take("=")
        own = dict(self._several(lambda: (self._new(), self._names()), "|"))
        assert all(kind in self.params for kinds in own.values() for kind in kinds)
        self.params[name] = own

    def _table_type(self):
        self._expect("{ s :")
        form = self._name()
        assert form in self.params
        self._expect("=> Str")
        return form

    def _lincat(self):
        name, _, form = self._new(), self._take("="), self._table_type()
        if gendered := self._skip(";"):
            self._expect("g : Gender")
        self._take("}")
        self.lincats[name] = form, bool(gendered)

    def _oper(self):
        name, _, declared = self._new(), self._expect(": ("), self._several(self._name, ",")
        self._expect(": Str ) ->")
        form, _, variables = self._table_type(), self._expect("} = \\"), self._several(self._name, ",")
        assert len(declared) == len(set(variables)) == len(variables)
        self._take("->")
        if self._skip("variants"):
            _, tables, _ = self._take("{"), self._several(lambda: self._table(form), ";"), self._take("}")
        else:
            tables = [self._table(form)]
        cells = {(cell, variables.index(variable)) for table in tables for cell, variable in table.items()}
        self.opers[name] = form, len(variables), cells

    def _table(self, form):
        self._expect("{ s = table {")
        table = {}
        while not self._skip("_"):
            constructor, *values = cell = tuple(self._names())
            kinds = self.params[form][constructor]
            assert all(value in self.params[kind] for value, kind in zip(values, kinds, strict=True))
            assert cell not in table, "only the first of two equal patterns is reached"
            _, table[cell], _ = self._take("=>"), self._name(), self._take(";")
        self._expect("=> Predef . nonExist } }")
        return table

    def _lin(self):
        name, _, (form, arity, cells) = self._new(), self._take("="), self.opers[self._name()]
        forms, gender = [], None
        while self._tokens[-1][0] in '["':
            listed, text = self._skip("["), _unquoted(self._tokens.pop())
            assert self._take("]") if listed else " " not in text
            forms.append(text)
        if self._skip("**"):
            _, gender, _ = self._expect("{ g ="), self._name(), self._take("}")
            assert gender in self.params["Gender"]
        assert len(forms) == arity
        self.lins[name] = form, gender, [(cell, forms[place]) for cell, place in cells]


def _unquoted(token):
    return re.sub(r"\\(.)", r"\1", token[1:-1])


def linearisations(path):
    """Each function's name, category and gender, with each cell of its table and the form there."""
    concrete = Module(path)
    abstract = Module(path.with_name(f"{concrete.of}.gf"))
    assert (abstract.cats, abstract.funs.keys()) == (concrete.lincats.keys(), concrete.lins.keys())
    for name, (form, gender, cells) in concrete.lins.items():
        assert concrete.lincats[abstract.funs[name]] == (form, gender is not None)
        for cell, text in cells:
            yield name, abstract.funs[name], gender, cell, text
