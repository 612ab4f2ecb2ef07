"""What a notebook shows."""

from dataclasses import dataclass
from html import escape


@dataclass(frozen=True, repr=False)
class Report:
    """The report of a fit. `html` is the whole page, which needs no network."""

    html: str

    def __repr__(self) -> str:
        return "<trimem report: show it in a notebook, or give report() a path>"

    def _repr_html_(self) -> str:
        # A frame keeps the page's style and the notebook's apart.
        size = "width: 100%; height: 720px; border: 0"
        return f'<iframe sandbox title="trimem report" style="{size}" srcdoc="{escape(self.html)}"></iframe>'


def summary_html(title: str, summary: str) -> str:
    return f'<pre style="white-space: pre-wrap"><b>{escape(title)}</b>\n{escape(summary)}</pre>'
