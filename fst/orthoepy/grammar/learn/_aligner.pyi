from ._pairs import Array

def share_out(
    letters: Array,
    letter_bounds: Array,
    symbols: Array,
    symbol_bounds: Array,
    sample: Array,
    words: Array,
    max_symbols: int,
    rounds: int,
    taken: Array,
) -> None: ...
