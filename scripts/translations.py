#!/usr/bin/env python3
"""Refreshes i18n/*.ts from the code, compiles them with Qt's lrelease, and prints what is not translated.

scripts/translations.py                  after changing a text, or a .ts file
scripts/translations.py --new fr         starts a language
scripts/translations.py > missing.txt    without Linguist: fill in the empty lines of that file,
scripts/translations.py missing.txt      and take it in
"""

from __future__ import annotations

import argparse
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, parse, tostring

from source_texts import ROOT, Text, all_texts

FOLDER = ROOT / "i18n"
Translations = dict[str, Element]
"""The <message> of each English text, whatever its context."""
_NAME = re.compile(r"(?<=\{)\w+")


def placeholders(text: str) -> list[str]:
    """Names in braces, with their formats, and a layout's expressions."""
    return sorted(re.findall(r"\{[^{}]*\}|\[%.*?%\]|[{}]", text))


def read_translations(path: Path) -> Translations:
    messages = parse(path).iter("message") if path.exists() else ()
    return {
        message.findtext("source", ""): message for message in messages if message.findtext("translation")
    }


def under_present_names(known: Translations, texts: list[Text]) -> Translations:
    """Also gives a text the translation of one that differs only in the names of its placeholders."""
    by_wording = {_NAME.sub("", source): source for source in known}
    found = dict(known)
    for source in (text.source for text in texts if text.source not in known):
        if earlier := by_wording.get(_NAME.sub("", source)):
            names = dict(zip(_NAME.findall(earlier), _NAME.findall(source)))
            found[source] = _message(_renamed(known[earlier].findtext("translation", ""), names))
    return found


def _renamed(text: str, names: dict[str, str]) -> str:
    return _NAME.sub(lambda name: names.get(name[0], name[0]), text)


def _message(translation: str) -> Element:
    message = Element("message")
    SubElement(message, "translation").text = translation
    return message


def read_filled(path: Path) -> dict[str, Translations]:
    """What `print_missing` wrote, by language."""
    filled: dict[str, Translations] = {}
    for code, text in re.findall(r"^(\w+): ?(.*)$", path.read_text(encoding="utf-8"), re.MULTILINE):
        if code == "en":
            source = text
        elif text:
            filled.setdefault(code, {})[source] = _message(text)
    return filled


def write_file(path: Path, language: str, texts: list[Text], known: Translations) -> None:
    root = Element("TS", version="2.1", sourcelanguage="en", language=language)
    for name in sorted({text.context for text in texts}):
        context = SubElement(root, "context")
        SubElement(context, "name").text = name
        for text in (text for text in texts if text.context == name):
            message = SubElement(context, "message")
            SubElement(message, "location", filename=f"../{text.file}")
            SubElement(message, "source").text = text.source
            if text.source in known:
                message.extend(part for part in known[text.source] if part.tag.startswith("translat"))
            else:
                SubElement(message, "translation", type="unfinished")
    indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{tostring(root, encoding='unicode')}\n", encoding="utf-8")


def print_missing(texts: list[Text], languages: dict[str, Translations]) -> None:
    missing = 0
    for source, file in {text.source: text.file for text in texts}.items():
        if codes := [code for code, known in languages.items() if source not in known]:
            missing += 1
            print(f"# {file}", f"en: {source}", *(f"{code}: " for code in codes), "", sep="\n")
    print(f"{len(texts)} texts, of which {missing} lack a translation.", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("filled", nargs="?", type=Path, help="a list of missing texts that was filled in")
    parser.add_argument("--new", metavar="CODE", help="a language to start, such as fr or pt_BR")
    args = parser.parse_args()
    lrelease = shutil.which("lrelease") or shutil.which("lrelease-qt5")
    if not lrelease:
        sys.exit("Qt's lrelease is not on the PATH. On Debian, install qttools5-dev-tools.")
    texts, filled = all_texts(), read_filled(args.filled) if args.filled else {}
    codes = {path.stem.partition("_")[2] for path in FOLDER.glob("sicams_*.ts")} | set(
        filter(None, [args.new])
    )
    languages = {
        code: under_present_names(
            read_translations(FOLDER / f"sicams_{code}.ts") | filled.get(code, {}), texts
        )
        for code in sorted(codes)
    }
    for code, known in languages.items():
        for source, message in known.items():
            if placeholders(source) != placeholders(message.findtext("translation", "")):
                sys.exit(f"Nothing was changed. In {code}, keep the placeholders of: {source}")
    for code, known in languages.items():
        write_file(FOLDER / f"sicams_{code}.ts", code, texts, known)
        subprocess.run([lrelease, "-silent", "-nounfinished", FOLDER / f"sicams_{code}.ts"], check=True)
    print_missing(texts, languages)


if __name__ == "__main__":
    main()
