"""Reads localisation files with translate-toolkit, as a second opinion on Firth's readers and writers.

    toolkit.py count FILE FROM TO    the number of finished pairs
    toolkit.py reopen BEFORE AFTER   the units of a translated XLIFF file, and how many are as they should be

translate-toolkit 3.8 does not read XLIFF 2, for which plain lxml stands in.
"""
import sys

from lxml import etree
from translate.storage import po, tbx, tmx, xliff

LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def children(element, *names):
    return [child for child in element if isinstance(child.tag, str) and etree.QName(child).localname in names]


def is_version_2(path):
    return etree.parse(path).getroot().get("version", "").startswith("2")


def xliff_units(path):
    if is_version_2(path):
        return list(etree.parse(path).iter("{*}segment"))
    return [unit.xmlelement for unit in xliff.xlifffile.parsefile(path).units]


def has_text(elements):
    return any("".join(element.itertext()).strip() for element in elements)


def in_language(unit, language):
    return [node for node in unit.getlanguageNodes() if (node.get(LANG) or node.get("lang")).lower().startswith(language.lower())]


def catalogue(path):
    # It cuts the name "windows-1251" short.
    with open(path, "rb") as file:
        return po.pofile.parsestring(file.read().replace(b"charset=windows-", b"charset=CP"))


def count(path, source, target):
    if path.endswith(".tmx"):
        return sum(has_text(in_language(u, source)) and has_text(in_language(u, target)) for u in tmx.tmxfile.parsefile(path).units)
    if path.endswith(".tbx"):
        def terms(unit, language):
            return {" ".join(term.text.split()) for node in in_language(unit, language) for term in node.iter("term")}
        return sum(len(terms(u, source)) * len(terms(u, target)) for u in tbx.tbxfile.parsefile(path).units)
    if path.endswith(".po"):
        return sum(len(u.target.strings) if u.hasplural() else 1 for u in catalogue(path).units if u.istranslated())
    if is_version_2(path):
        return sum(has_text(children(unit, "target")) for unit in xliff_units(path))
    return sum(bool((unit.target or "").strip()) for unit in xliff.xlifffile.parsefile(path).units)


def codes(element):
    return sorted((code.tag, sorted(code.attrib.items())) for code in element.iterdescendants() if isinstance(code.tag, str))


def is_sound(before, after):
    """The source is untouched, and the target is either untouched or holds the source's codes."""
    def written(unit, *names):
        return [etree.tostring(child, with_tail=False) for child in children(unit, *names)]

    if before.get("id") != after.get("id") or written(before, "source", "seg-source") != written(after, "source", "seg-source"):
        return False
    if written(before, "target") == written(after, "target"):
        return True
    return codes(children(after, "target")[0]) == codes(children(after, "source", "seg-source")[-1])


def reopen(before, after):
    pairs = list(zip(xliff_units(before), xliff_units(after), strict=True))
    return f"{len(pairs)} {sum(is_sound(*pair) for pair in pairs)}"


try:
    print({"count": count, "reopen": reopen}[sys.argv[1]](*sys.argv[2:]))
except ValueError as error:
    print(error, file=sys.stderr)
    print("refused")
