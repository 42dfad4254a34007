"""`phonemizer.logger`."""

import logging

from orthoepy.compat._options import choose

_LEVELS = {"verbose": logging.DEBUG, "normal": logging.WARNING, "quiet": logging.CRITICAL}


def get_logger(verbosity: str = "quiet", name: str = "phonemizer") -> logging.Logger:
    choose("verbosity", verbosity, _LEVELS)
    logger = logging.getLogger(name)
    logger.setLevel(_LEVELS[verbosity])
    return logger
