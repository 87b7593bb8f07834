"""The manual's links lead somewhere, and nothing in it is out of reach."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.S | re.M)


def links(page):
    for target in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', prose(page)):
        file, _, anchor = target.partition("#")
        yield (page.parent / file).resolve() if file else page, anchor


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken(page):
    return [
        f"{page.name}: {file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]


def test_every_link_leads_somewhere(tmp_path):
    assert [link for page in PAGES for link in broken(page)] == []
    page = tmp_path / "page.md"
    page.write_text("# A *good* one\n[a](#a-good-one) [b](#bad) [c](gone.md)")
    assert broken(page) == ["page.md: page.md#bad", "page.md: gone.md#"]


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    assert set(PAGES[1:]) <= {file for file, _ in links(PAGES[0])}
    assert set((ROOT / "docs/images").iterdir()) <= {file for page in PAGES for file, _ in links(page)}


def test_the_manual_stays_short():
    """Words as `wc -w` counts them. The reference's written part has a limit of its own."""
    words = {
        page.name: len(page.read_text(encoding="utf-8").partition("<!--")[0].split()) for page in PAGES[1:]
    }
    assert words.pop("reference.md") <= 3_000
    assert sum(words.values()) <= 11_000, words
