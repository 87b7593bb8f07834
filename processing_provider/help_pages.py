"""What the Help button opens: a page on the algorithm, linked to the manual. None of it needs a network."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

from . import compat, display
from .translation import language, tr

_MANUAL = Path(__file__).parent.parent / "docs"
_STYLE = (
    "body{font:15px/1.5 sans-serif;max-width:62em;margin:2em auto;padding:0 1em;color:#1c2733}"
    "table{border-collapse:collapse;width:100%}img{max-width:100%}small{color:#55636f}"
    "td,th{border:0;border-bottom:1px solid #d5dbe1;padding:.35em .7em;text-align:left;vertical-align:top}"
)


def help_url(algorithm: QgsProcessingAlgorithm, paragraphs: Sequence[str]) -> str:
    """Writes the page, in the user's language, to Processing's temporary folder."""
    folder = Path(QgsProcessingUtils.tempFolder()) / "sicams-help"
    page = folder / f"algorithm-{algorithm.name()}.html"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        chapters = [
            f"<li>{escape(job)}: {' · '.join(_chapter(source, folder) for source in sources)}</li>"
            for job, sources in _contents()
        ]
        _write(page, algorithm.displayName(), _body(algorithm, paragraphs, chapters), language())
    except OSError:
        return _MANUAL.as_uri()
    return page.as_uri()


def _body(algorithm: QgsProcessingAlgorithm, paragraphs: Sequence[str], chapters: Sequence[str]) -> str:
    inputs = [definition for definition in algorithm.parameterDefinitions() if not definition.isDestination()]
    parts = [
        f"<h1>{escape(algorithm.displayName())}</h1><p><code>{escape(algorithm.id())}</code></p>",
        *(f"<p>{escape(paragraph)}</p>" for paragraph in paragraphs),
    ]
    for title, advanced in ((tr("Parameters"), False), (tr("Advanced parameters"), True)):
        chosen = (
            definition for definition in inputs if bool(definition.flags() & compat.ADVANCED) == advanced
        )
        parts.append(
            _table(
                title,
                (
                    (definition.name(), definition.description(), _details(definition))
                    for definition in chosen
                ),
            )
        )
    outputs = ((output.name(), output.description(), "") for output in algorithm.outputDefinitions())
    manual = f"<h2>{escape(tr('The manual (in English)'))}</h2><ul>{''.join(chapters)}</ul>"
    credit = f"<p><small>{escape(tr('translator-credits'))}</small></p>" * (language() != "en")
    return "".join([*parts, _table(tr("Outputs"), outputs), manual, credit])


def _details(definition: QgsProcessingParameterDefinition) -> str:
    details, default = [definition.help()], definition.defaultValue()
    if definition.type() == "enum":
        details.append(tr("Choices: {choices}.").format(choices=", ".join(definition.options())))
    if definition.type() == "boolean":
        default = tr("ticked") if default else tr("not ticked")
    elif isinstance(default, float):
        default = display.number(default, None)
    if not compat.is_null(default):
        details.append(tr("Default: {value}.").format(value=default))
    elif not definition.flags() & compat.OPTIONAL:
        details.append(tr("Required."))
    return " ".join(details)


def _table(title: str, rows: Iterable[tuple[str, str, str]]) -> str:
    cells = "".join(
        f"<tr><td>{escape(label)}<br><small>{escape(details)}</small></td><td><code>{escape(name)}</code></td></tr>"
        for name, label, details in rows
    )
    return f"<h2>{escape(title)}</h2><table>{cells}</table>" if cells else ""


def _contents() -> Iterator[tuple[str, list[Path]]]:
    """The user's jobs and their pages, from the README's table."""
    table = (_MANUAL.parent / "README.md").read_text(encoding="utf-8").partition("## Manual")[2]
    for job, links in re.findall(r"^\| (.+?) \| (\[.+) \|$", table, re.M):
        yield job, [_MANUAL / name for name in re.findall(r"\(docs/(.+?)\)", links)]


def _chapter(source: Path, folder: Path) -> str:
    """A link to a page of the manual. Browsers show no Markdown, so it is converted once."""
    text, page = source.read_text(encoding="utf-8"), folder / f"{source.stem}.html"
    title = text.partition("\n")[0].lstrip("# ")
    if not page.exists():
        _write(page, title, _from_markdown(text), "en")
    return f'<a href="{page.name}">{escape(title)}</a>'


def _from_markdown(text: str) -> str:
    document = QTextDocument()
    if not hasattr(document, "setMarkdown"):  # before Qt 5.14
        return f"<pre>{escape(text)}</pre>"
    # Qt drops all that follows a tag which is never closed.
    document.setMarkdown(re.sub(r'<img src="(.*?)" alt="(.*?)".*?>', r"![\2](\1)", text))
    body = re.split(r"<body.*?>|</body>", document.toHtml())[1]
    body = re.sub(r"<(p|li|ul|ol|td|table|h\d) (?:style|border)=[^>]*>", r"<\1>", body)
    body = re.sub(r'href="([\w-]+)\.md', r'href="\1.html', body)
    body = body.replace('href="../', f'href="{_MANUAL.parent.as_uri()}/')
    return body.replace('src="images/', f'src="{_MANUAL.as_uri()}/images/')


def _write(page: Path, title: str, body: str, lang: str) -> None:
    page.write_text(
        f'<!DOCTYPE html><html lang="{escape(lang)}"><meta charset="utf-8"><title>{escape(title)}</title>'
        f"<style>{_STYLE}</style><body>{body}</body></html>",
        encoding="utf-8",
    )
