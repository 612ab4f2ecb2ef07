"""Turns what Java has to say into Python's warnings and exceptions."""

import html
import inspect
import re
import warnings
from collections.abc import Iterable

# Each option of the command line that is a parameter here.
PARAMETERS = {
    "components": "n_components",
    "sparsity": "sparsity",
    "trim": "trim",
    "covariance": "covariance",
    "tails": "tails",
    "transform": "transformation",  # scikit-learn takes whatever has a transform for a transformer.
    "family": "family",
    "offset": "offset",
    "trials": "trials",
    "terms": "terms",
    "keep": "keep",
    "common": "common",
    "gating": "gating",
    "adjust": "adjust",
    "baseline": "baseline",
    "folds": "folds",
    "fdr": "fdr",
    "plugins": "plugins",
    "seed": "random_state",
    "threads": "n_threads",
}
_SPELLINGS = PARAMETERS | {
    "weights": "sample_weight",
    "subject": "groups",
    "event": "SparseSurvival",
    "cells": "wild_cells(X)",
    "report": "report(X)",
}
# Only these words are taken for a value, since any other may be the sentence going on, as in "--family sets that".
_WORD = (
    r"(?:auto|none|log|counts|shared|own|normal|heavy|linear|gaussian|binomial|multinomial|poisson|negative-binomial"
    r"|zero-inflated-poisson|gamma|tweedie|weibull|log-normal)(?![\w-])"
)
_OPTION = re.compile(
    r'"[^"]*"|--(?P<name>[a-z-]+)(?![a-z=-])'
    rf"(?: (?P<number>\d+(?:\.\d+)?)(?![\w-])| (?P<words>{_WORD}(?: or {_WORD})*))?"
)
_ERRORS = {"input": ValueError, "memory": MemoryError, "other": RuntimeError}


class TrimemNote(UserWarning):
    """Something was guessed or left out, such as a column of text."""


class TrimemWarning(UserWarning):
    """A reason to distrust a fit, such as a component that collapsed."""


def error(kind: str, message: str) -> Exception:
    return _ERRORS[kind](_respell(message))


def warn(sentences: Iterable[str], category: type[Warning]) -> None:
    """Blames the nearest caller outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for sentence in sentences:
        warnings.warn(_respell(sentence), category, stacklevel=level)


def respell_summary(summary: str) -> str:
    """Respells the lines of advice. The others hold the names of columns with no quotes."""
    advice = r"^(?:Warning: |The model file has |The fit was tuned ).*"
    return re.sub(advice, lambda line: _respell(line[0]), summary, flags=re.MULTILINE)


def respell_report(page: str) -> str:
    """Respells the warnings and the notes, which come last. Other paragraphs hold names with no quotes."""

    def respelled(text: re.Match[str]) -> str:
        return html.escape(_respell(html.unescape(text[0])))

    body, heading, notes = page.partition("<h2>Notes</h2>")
    return re.sub(r"(?<=>)Warning: [^<]*", respelled, body) + heading + re.sub(r"(?<=<p>)[^<]*", respelled, notes)


def _respell(sentence: str) -> str:
    """Names parameters in place of options, and leaves the user's own text, which is in quotes."""
    return _OPTION.sub(_as_python, sentence)


def _as_python(option: re.Match[str]) -> str:
    name = _SPELLINGS.get(option["name"])
    if name is None:
        return option[0]
    if option["words"]:
        return name + "=" + " or ".join(f'"{word}"' for word in option["words"].split(" or "))
    return f"{name}={option['number']}" if option["number"] else name
