"""Sphinx's search, taught the clause numbers of standards and given MathJax for its excerpts."""

import json
import re
from itertools import accumulate
from typing import Any

from sphinx.application import Sphinx
from sphinx.search.en import SearchEnglish
from sphinx.util.typing import ExtensionMetadata

_CLAUSE = re.compile(r"[A-Z]?\d+(?:\.\d+)+")


class _WithClauses(SearchEnglish):
    """The theme's search.js splits a query to match."""

    def split(self, input: str) -> list[str]:
        # A page that cites 6.7.3.5 is also found under 6.7.3.
        numbers = (clause.split(".") for clause in _CLAUSE.findall(input))
        clauses = [part for number in numbers for part in accumulate(number, "{}.{}".format)]
        return super().split(input) + clauses


def _add_scripts(app: Sphinx, page: str, template: str, context: Any, doctree: Any) -> None:
    if page == "search":
        app.add_js_file(None, body=f"window.MathJax = {json.dumps(app.config.mathjax3_config)}")
        app.add_js_file(app.config.mathjax_path, loading_method="defer")
        app.add_js_file("search.js", loading_method="defer")


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_search_language(_WithClauses)
    app.connect("html-page-context", _add_scripts)
    return {"parallel_read_safe": True}
