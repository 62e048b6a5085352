"""A verb's principal parts. Its participle shows whether it is regular, and whether it separates."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ding2tei.morphology.model import Lemma, Parts
from ding2tei.morphology.rules import Rule, compiled
from ding2tei.settings.language import Verbs
from ding2tei.settings.morphology import VerbClasses

_IRREGULAR = ("third", "past", "participle", "subj")
_NEVER = "(?!)"
# Fewer letters are no verb.
_SHORTEST = 4


class _Split(NamedTuple):
    """`auf`, `essen` and `gessen`. `separable` is "yes", "no", or empty if nothing shows it."""

    particle: str
    base: str
    participle: str
    separable: str


class PrincipalParts:
    def __init__(self, verbs: Verbs, classes: VerbClasses, rules: Mapping[str, Rule], where: str) -> None:
        self._verbs = verbs
        self._particles = sorted(verbs.particles, key=lambda it: (-len(it), it))
        self._also_regular = set(classes.also_regular or verbs.irregular)
        self._third, self._past, self._participle, self._apart, self._unprefixed = (
            rules.get(name) or Rule([], where) for name in ("third", "past", "participle", "particle", "unprefixed")
        )
        self._inseparable = compiled(classes.inseparable or _NEVER, f"{where}.verbs")
        self._undecided = compiled(classes.undecided or _NEVER, f"{where}.verbs")
        self._syllables = compiled(classes.syllables, f"{where}.verbs")
        self._prefixes = compiled(f"(?:{classes.prefixes})?", f"{where}.verbs")
        self._simple = compiled(classes.simple or _NEVER, f"{where}.verbs")
        self._all_particles = sorted({*verbs.particles, *classes.particles}, key=lambda it: (-len(it), it))
        self._assumed = rules.get("assumed-participle") or self._participle

    def assumed_participles(self, word: str) -> list[str]:
        """For a verb that no line lists a participle for. Empty if its shape leaves the form open."""
        prefix, before, after = self._verbs.participle_prefix, "", ""
        if " " in word:
            word, _, particle = word.partition(" ")
            after = f" {particle}"
        elif prefix:
            if self._undecided.match(word):
                return []
            before = next((it for it in self._all_particles if self._may_lead(it, word)), "")
            word = word[len(before) :]
        if prefix and not self._inseparable.match(word):
            before += prefix
        for start in range(len(word) - 1):
            if (row := self._verbs.irregular.get(word[start:])) and self._prefixes.fullmatch(word[:start]):
                return [before + word[:start] + form + after for form in row.split()[2].split("/")]
        return [before + form + after for form in self._assumed([word])] if self._simple.fullmatch(word) else []

    def _may_lead(self, particle: str, word: str) -> bool:
        rest = word.removeprefix(particle)
        known = rest in self._verbs.irregular or self._simple.fullmatch(rest)
        return rest != word and bool(known)

    def is_listed(self, word: str, form: str) -> bool:
        """Whether the list of irregular verbs has this form for the verb that the word ends in."""
        word, form = word.partition(" ")[0], form.partition(" ")[0]
        rows = [self._verbs.irregular.get(word[start:], "") for start in range(len(word) - 1)]
        return any(form.endswith(it) for row in rows for it in row.replace("/", " ").split())

    def __call__(self, lemma: Lemma) -> list[Parts]:
        """One set for each attested participle that a class explains; with none, what an attested past decides."""
        attested = _attested(lemma)
        if "pstp" not in attested:
            return self._from_past(lemma, attested)
        found = []
        for participle in attested["pstp"]:
            for split in self._splits(lemma.word, participle, attested):
                if (parts := self._predicted(split, attested)) is not None:
                    found.append(self._completed(lemma, participle, split, parts, attested))
                    break
        # Beside "vermieden", the third person "vermeidet" only looks like a participle.
        thirds = {third for parts in found if "regular" not in parts for third in parts["third"]}
        return [parts for parts in found if parts["pstp"][0] not in thirds]

    def _from_past(self, lemma: Lemma, attested: Parts) -> list[Parts]:
        """The past shows the class, but not where a participle has its prefix, so that cell stays empty."""
        for past in attested.get("past", ()) if self._verbs.participle_prefix and " " not in lemma.word else ():
            verb, _, particle = past.partition(" ")
            if not lemma.word.startswith(particle) or (not particle and lemma.word.startswith(tuple(self._particles))):
                continue
            base = lemma.word[len(particle) :]
            listed = self._verbs.irregular.get(base, "").split()[2:3]
            for stem in (*(form for cell in listed for form in cell.split("/")), *self._participle([base])):
                split = _Split(particle, base, stem, "yes" if particle else "no")
                if (parts := self._predicted(split, {})) and verb in parts.get("past", ()):
                    return [self._completed(lemma, "", split, parts, attested)]
        return []

    def _splits(self, word: str, participle: str, attested: Parts) -> Iterator[_Split]:
        if " " in word:  # "eat up"
            base, _, particle = word.partition(" ")
            if self._verbs.position == "first" and particle in self._particles and participle.endswith(f" {particle}"):
                yield _Split(particle, base, participle.removesuffix(f" {particle}"), "yes")
            return
        prefix = self._verbs.participle_prefix
        if not prefix:
            yield _Split("", word, participle, "no")
            return
        for at in range(len(word) - 2):
            if participle.startswith(word[:at] + prefix) and not (at and self._misplaced(word, at)):
                yield _Split(word[:at], word[at:], participle[at + len(prefix) :], "yes" if at else "no")
        particle, separable = self._hidden_particle(word, attested)
        if participle.startswith(particle):
            yield _Split(particle, word[len(particle) :], participle[len(particle) :], separable)

    def _misplaced(self, word: str, at: int) -> bool:
        """Slips of the source: `vergekündet`, `hergevorgeht`, `zugepft`."""
        return (
            "" in self._unprefixed([word[:at]])
            or any(word.startswith(it) and at < len(it) <= len(word) - _SHORTEST for it in self._particles)
            or not self._syllables.search(word, at)
        )

    def _only_irregular(self, base: str) -> bool:
        """A prefix does not make `sitzen` regular, so `besitzt` is no participle."""
        bare = [base, *self._unprefixed([base]), *(base[len(it) :] for it in self._particles if base.startswith(it))]
        return self._also_regular.isdisjoint(bare) and any(it in self._verbs.irregular for it in bare)

    def _hidden_particle(self, word: str, attested: Parts) -> tuple[str, str]:
        """`anerkannt` and `analysiert` look alike: a finite form decides, or else the verb's shape."""
        for form in (*attested.get("third", ()), *attested.get("past", ())):
            particle = form.partition(" ")[2]
            if word.startswith(particle) and form != word:
                return particle, "yes" if particle else "no"
        for particle in self._particles:
            if word.startswith(particle) and self._inseparable.match(word[len(particle) :]):
                return ("", "") if self._undecided.match(word) else (particle, "yes")
        return "", "no"

    def _predicted(self, split: _Split, attested: Parts) -> Parts | None:
        base, third = split.base, tuple(self._third([split.base]))
        regular = split.participle in self._participle([base])
        # A regular participle rules out a listed verb at the end ("handhaben"), but not the verb itself.
        for start in range(1 if regular else len(base) - 1):
            if row := self._verbs.irregular.get(base[start:]):
                parts = {
                    name: tuple(base[:start] + form for form in cell.split("/"))
                    for name, cell in zip(_IRREGULAR, row.split(), strict=False)
                    if cell != "_"
                }
                if split.participle in parts.get("participle", ()):
                    return {"third": third} | parts
        if regular and not self._only_irregular(base):
            return {"third": third, "past": tuple(self._past([split.participle])), "regular": (split.participle,)}
        # With no prefix to place, an attested past completes a verb that no list has.
        return {"third": third} if "past" in attested and not self._verbs.participle_prefix else None

    def _completed(self, lemma: Lemma, participle: str, split: _Split, parts: Parts, attested: Parts) -> Parts:
        particle = split.particle
        for name in ("third", "past", "subj"):
            forms = [bare for form in attested.get(name, ()) if (bare := _without(form, particle))]
            if name == "third":
                forms = [form for form in forms if form != split.base]
            if name == "past":  # Beside "konnte", a line may list "könnte" as if it were one too.
                forms = [form for form in forms if form not in parts.get("subj", ())]
            if len(attested.get("pstp", ())) > 1:  # "sandte" goes with "gesandt", and "sendete" with "gesendet".
                forms = [form for form in forms if form in parts.get(name, ())]
            if forms:
                if name == "past" and set(forms).isdisjoint(parts.get("past", ())):
                    parts.pop("subj", None)
                parts[name] = tuple(dict.fromkeys(forms))
        infix = self._verbs.infinitive_infix
        return parts | {
            "lemma": (lemma.word,),
            "base": (split.base,),
            "particle": (particle,),
            "apart": tuple(self._apart([particle])) or (particle,),
            "separable": (split.separable,),
            "infixed": (particle + infix + split.base,) if particle and infix else (),
            "pstp": (participle,) if participle else (),
            "prsp": tuple(form for form in attested.get("prsp", ()) if form.count(" ") == lemma.word.count(" ")),
            "valency": ("trans",) * lemma.transitive,
        }


def _attested(lemma: Lemma) -> Parts:
    found: Parts = {}
    for text, it in lemma.forms:
        name = it.tns
        if name in ("pres", "past"):
            # Only the third person singular is a principal part.
            if not ((it.number == "sg" and it.per in ("", "3")) or not (it.number or it.per)):
                continue
            name = it.mood or ("third" if name == "pres" else name)
        if text not in found.get(name, ()):
            found[name] = (*found.get(name, ()), text)
    return found


def _without(form: str, particle: str) -> str:
    """A finite form without its particle; nothing if it has other words, or lacks the particle."""
    verb, _, rest = form.partition(" ")
    if rest == particle:
        return verb
    return verb[len(particle) :] if not rest and verb.startswith(particle) else ""
