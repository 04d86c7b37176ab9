import random

import pytest

from tardyviz import InputError
from tardyviz.files.text import decode

WESTERN = ["Zoë", "Jürgen", "Åsa", "Øystein", "Ñandú", "é", "J1", "Œuf", "€5", "“x”", "µ-1", "½"]
OTHERS = ["Иван", "李雷", "😀", "Łukasz", "Σ", "x∧y"]


@pytest.mark.parametrize(
    ("encoding", "named"),
    [
        ("utf-8", None),
        ("utf-8-sig", None),
        ("utf-16", "UTF-16"),
        ("utf-32", "UTF-32"),
        ("cp1252", "Windows-1252"),
    ],
)
def test_short_tables_keep_their_names_and_the_note_names_the_encoding(encoding, named):
    chance = random.Random(1)
    names = WESTERN if encoding == "cp1252" else WESTERN + OTHERS
    for _ in range(100):
        written = "".join(f"{name},0,9\n" for name in chance.sample(names, chance.randint(2, 4)))
        text, notes = decode(written.encode(encoding))
        assert text == written
        assert [note.text for note in notes] == (
            [f"The file was read as {named}."] if named else []
        )


@pytest.mark.parametrize("encoding", ["cp1251", "utf-16-le", "utf-16-be"])
def test_an_encoding_without_a_mark_can_be_named(encoding):
    assert decode("Иван,4".encode(encoding), encoding) == ("Иван,4", [])


@pytest.mark.parametrize("data", [bytes(range(256)), "a,4".encode("utf-16-le")])
def test_what_is_not_text_is_refused(data):
    with pytest.raises(InputError, match=r"not a text file.*--encoding"):
        decode(data)
