"""Writes www/fonts: the subsets of the page's fonts, their licences, and the style sheet that holds them all.

The results are committed, so this is run only to change them. It needs npm and `pip install fonttools brotli`.
It prints the tables of widths for src/picture/typography.rs.
"""

import base64
import io
import subprocess
import tarfile
import tempfile
from pathlib import Path

from fontTools import subset
from fontTools.merge import Merger
from fontTools.ttLib import TTFont

FOLDER = Path(__file__).parent.parent / "www" / "fonts"

ASCII = "20-7e"
LATIN = "a0-17f,218-21b,300-304,306-308,30a-30c"
GREEK = "386-3ce"
CYRILLIC = "400-45f,490-491"
PUNCTUATION = "2009,2013-2014,2018-201e,2022,2026,202f,2032-2033,2039-203a,20ac"
MATHEMATICS = "2070-208e,2113,2190-2194,21d2,2205,2211-2212,221a,221e,2248,2260,2264-2265,2713"


def fetch(package: str, folder: Path) -> Path:
    """Unpacks an npm package under `folder`, and gives the folder of its files."""
    name = subprocess.check_output(["npm", "pack", "--silent", package], cwd=folder, text=True).strip()
    target = folder / name.removesuffix(".tgz")
    target.mkdir()
    with tarfile.open(folder / name) as archive:
        archive.extractall(target)
    return target / "package"


def cut_down(font: TTFont, ranges: list[str]) -> TTFont:
    """Keeps the letters in `ranges`, their kerning and accents, and the font's own notice of its licence."""
    options = subset.Options(layout_features=["kern", "mark", "ccmp"], hinting=False, name_IDs=[*range(7), 13, 14])
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(",".join(ranges)))
    subsetter.subset(font)
    return font


def text_font(path: Path) -> TTFont:
    """Inter with digits of one width, which a canvas cannot ask for. A number then holds still when it changes."""
    font = TTFont(path)
    for table in font["cmap"].tables:
        for digit in b"0123456789":
            if digit in table.cmap:
                table.cmap[digit] = table.cmap[digit].removesuffix(".tf") + ".tf"
    return cut_down(font, [ASCII, LATIN, GREEK, CYRILLIC, PUNCTUATION, MATHEMATICS])


def roman_font(files: Path) -> TTFont:
    """The upright letters and the signs of a formula. STIX Two Math has the letters of STIX Two Text, and the signs."""
    font = TTFont(files / "stix-two-math-latin-400-normal.woff2")
    del font["MATH"]
    return cut_down(font, [ASCII, PUNCTUATION, MATHEMATICS, "a0,b2-b3,b7,b9,d7,304,394,3a3,1d4f,2208-2209,2308-230b"])


def italic_font(files: Path) -> TTFont:
    """The italic of STIX Two Text, whose package has a file for each script."""
    parts = []
    for script, ranges in [("latin", [ASCII, "b2,304,2032,2212"]), ("latin-ext", ["2113"]), ("greek", ["391-3c9"])]:
        font = cut_down(TTFont(files / f"stix-two-text-{script}-400-italic.woff2"), ranges)
        font.flavor = None
        part = io.BytesIO()
        font.save(part)
        parts.append(part)
    return Merger().merge(parts)


def font_face(font: TTFont, file: str, family: str, style: str, weight: str) -> str:
    """Saves `font` as `file`, and gives a rule that holds the same bytes."""
    font.flavor = "woff2"
    font.recalcTimestamp = False
    font["head"].created = font["head"].modified = 3_786_825_600  # Any fixed date makes every run give the same bytes.
    font.save(FOLDER / file)
    data = base64.b64encode((FOLDER / file).read_bytes()).decode()
    return (
        f'@font-face {{\n  font-family: "{family}";\n  font-style: {style};\n  font-weight: {weight};\n'
        f'  font-display: swap;\n  src: url("data:font/woff2;base64,{data}") format("woff2");\n}}\n'
    )


def widths(font: TTFont, letters: str) -> list[int]:
    """The width of each letter, in hundredths of the size of its type."""
    glyphs = font.getBestCmap()
    return [round(100 * font["hmtx"][glyphs[ord(letter)]][0] / font["head"].unitsPerEm) for letter in letters]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        inter = fetch("inter-ui@4.1.1", Path(scratch))
        stix = fetch("@fontsource/stix-two-text@5.3.0", Path(scratch))
        stix_math = fetch("@fontsource/stix-two-math@5.3.0", Path(scratch))
        regular = text_font(inter / "web" / "Inter-Regular.woff2")
        bold = text_font(inter / "web" / "Inter-SemiBold.woff2")
        licences = {"inter": (inter / "LICENSE.txt").read_text(), "stix-two": (stix / "LICENSE").read_text()}
        parts = [
            "/* Written by scripts/fonts.py. The fonts are data, so that the single file has them too. */\n",
            font_face(regular, "inter-regular.woff2", "Inter", "normal", "400"),
            font_face(bold, "inter-semibold.woff2", "Inter", "normal", "600 700"),
            font_face(roman_font(stix_math / "files"), "stix-two-roman.woff2", "STIX Two Text", "normal", "400"),
            font_face(italic_font(stix / "files"), "stix-two-italic.woff2", "STIX Two Text", "italic", "400"),
        ]
    for name, licence in licences.items():
        (FOLDER / f"{name}-licence.txt").write_text(licence)
        parts.append(f"/*! {licence.strip()} */\n")
    (FOLDER / "fonts.css").write_text("\n".join(parts))

    printable = bytes(range(0x20, 0x7F)).decode()
    print("regular", widths(regular, printable))
    print("bold", widths(bold, printable))


if __name__ == "__main__":
    main()
