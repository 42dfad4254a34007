"""The shared table of names, and the reader by origin."""

import re
import string
import sys

import pytest

from orthoepy.grammar import reader
from support import ROOT

sys.path.insert(0, str(ROOT))
from grammars.common import names
from grammars.common.origins import spelling_rules
from grammars.common.tables import Tables

DATA = Tables(ROOT / "grammars/common/data")


@pytest.mark.parametrize(
    ("name", "origin", "ipa"),
    [
        ("berlusconi", "italian", "bɛr.lus.ˈko.ni"),
        ("cagliari", "italian", "ˈka.ʎa.ri"),
        ("rodríguez", "spanish", "ro.ˈdri.ɡɛs"),
        ("ortiz", "spanish", "ɔr.ˈtis"),
        ("guimarães", "portuguese", "ɡi.ma.ˈrɑ̃js"),
        ("françois", "french", "frɑ̃.ˈswa"),
        ("racine", "french", "ra.ˈsin"),
        ("renault", "french", "rə.ˈno"),
        ("einstein", "german", "ˈajn.ʃtajn"),
        ("becker", "german", "ˈbɛ.kər"),
        ("nijmegen", "dutch", "ˈnɛj.me.xən"),
        ("wałęsa", "polish", "va.ˈwɛn.sa"),
        ("jovanović", "serbian", "jo.ˈva.no.vitʃ"),
        ("lavrov", "russian", "la.ˈvrɔf"),
        ("ankara", "turkish", "ˈaŋ.ka.ra"),
        ("xinjiang", "chinese", "ʃin.ˈdʒjaŋ"),
        ("mahmoud", "arabic", "mah.ˈmud"),
    ],
)
def test_a_name_is_said_as_its_bearers_say_it(name, origin, ipa):
    assert names.bearers()[name] == (origin, ipa)


def test_every_name_has_one_stress_and_one_vowel_a_syllable():
    vowel, consonant = ("|".join(phones) for phones in (names.VOWELS, names.CONSONANTS))
    syllable = re.compile(f"ˈ?(?:{consonant})*(?:{vowel})(?:{consonant})*")
    for name, (_, ipa) in names.bearers().items():
        assert ipa.count("ˈ") == 1, name
        assert all(map(syllable.fullmatch, ipa.split("."))), name


def test_no_name_is_listed_twice():
    tables = Tables(DATA / "bearers")
    rows = (row for path in tables.folder.iterdir() for row in tables.rows(path.stem))
    listed = [entry.partition("=")[0].replace('"', "") for row in rows for entry in row[0].split()]
    assert len(listed) == len(set(listed)) > 10_000


def test_fallbacks_lead_to_phones_that_need_none():
    plain = {*names.VOWELS, *names.CONSONANTS} - names.FALLBACKS.keys()
    assert names.FALLBACKS.keys() <= {*names.VOWELS, *names.CONSONANTS}
    assert set("".join(names.FALLBACKS.values())) <= plain


def test_names_are_spelt_in_the_alphabet_of_the_language():
    table = names.bearers(string.ascii_lowercase + "ü", {"ñ": "nh"})
    assert table["walesa"] == names.bearers()["wałęsa"]
    assert table["müller"] == table["muller"]
    assert table["munhoz"] == names.bearers()["muñoz"]
    assert "wałęsa" not in table


def test_a_language_keeps_the_names_that_are_its_own_too():
    assert "jorge" in names.bearers(string.ascii_lowercase, at_home="de")
    assert "jorge" not in names.bearers(string.ascii_lowercase, at_home="pt")


def test_a_cyrillic_name_has_one_accent_and_that_on_a_vowel():
    assert "макро\u0301н" in names.in_cyrillic()
    assert [name for name in names.in_cyrillic() if not re.fullmatch("[а-я]*[аеиоуъюя]\u0301[а-я]*", name)] == []


def test_a_sound_outside_the_inventory_is_refused():
    with pytest.raises(ValueError, match="b3ll"):
        names._read(["bella", "b3ll"], spelling_rules("italian"))


@pytest.mark.parametrize(
    ("name", "ipa"),
    [
        ("mcgregor", "mə.ˈɡre.ɡər"),
        ("mccall", "mə.ˈkɔl"),
        ("moszkowicz", "mɔʃ.ˈko.vitʃ"),
        ("czerny", "ˈtʃɛr.nɨ"),
        ("seferovic", "se.ˈfe.ro.vitʃ"),
        ("kolarov", "ko.ˈla.rɔf"),
        ("giannetti", "dʒa.ˈnɛ.ti"),
        ("clouseau", "klu.ˈzo"),
        ("henriquez", "ɛn.ˈri.kɛs"),
        ("bernstein", "ˈbɛrn.ʃtajn"),
        ("kageyama", "ka.ɡe.ˈja.ma"),
        *((word, None) for word in ("house", "rapidez", "zeeniveau", "default", "geheim", "remoto")),
    ],
)
def test_only_a_spelling_that_shows_its_origin_is_read(name, ipa):
    assert reader(names.BY_ORIGIN.fst)(name) == ipa


def test_a_language_can_leave_out_its_own_origin():
    read = reader(names.by_origin("german").fst)
    assert (read("bernstein"), read("czerny")) == (None, "ˈtʃɛr.nɨ")
