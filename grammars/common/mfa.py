"""The phones of the Montreal Forced Aligner's pretrained models."""

from collections.abc import Mapping

from orthoepy.grammar import Cascade, Notation, Phones, Rule, Stage, Transducer, delete, insert, mapping, one_of


def mfa(phones: Phones, spellings: str, *allophones: Rule, examples: Mapping[str, str], more: str = "") -> Notation:
    """`spellings` are the phones that the model writes otherwise: `aɪ=aj` as another, `aɪɚ=aj+ɹ` as two, `ʔ=` as none.

    The `allophones` rewrite IPA first, and `more` are the consonants that they add.
    """
    table = {phone: [phone] for phone in (*phones.vowels, *phones.consonants, *more.split())}
    table |= {old: new.replace("+", " ").split() for old, new in (pair.split("=") for pair in spellings.split())}
    written = dict.fromkeys(symbol for symbols in table.values() for symbol in symbols)
    consonants = {*phones.consonants, *more.split()}
    vowels = dict.fromkeys(symbols[0] for phone, symbols in table.items() if phone not in consonants)
    # Each phone costs the same, so tʃ and its like are read as one.
    phone = mapping((old, "".join(f" {symbol}" for symbol in new)) for old, new in table.items()) + insert("", 1)
    trimmed = (delete(" ") + one_of("".join(written) + " ").star).ques
    parted = Transducer(
        "the model's phones, with no stress or syllables",
        ((phone | delete(one_of("ˈˌ."))).plus @ trimmed).optimize(),
        examples=examples,
    )
    return Notation(
        Cascade(Stage("mfa", *allophones, parted, shows="notation.mfa")),
        vowels=list(vowels),
        consonants=[symbol for symbol in written if symbol not in vowels],
        between_phones=" ",
    )
