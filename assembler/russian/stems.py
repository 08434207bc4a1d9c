"""Words without their endings: enough to tell that two phrases speak of the same thing."""

import re

ENDINGS = (
    "ыми|ими|ого|его|ому|ему|ами|ями|ом|ем|ой|ей|ою|ью|ов|ев|ам|ям|ах|ях|ый|ий|ая|яя|ое|ее|ые|ие|ым|им|ую|юю|ых|их"
    "|а|я|у|ю|е|ы|и|о|ь|й"
)
_ENDING = re.compile(rf"(?<=...)и?(?:{ENDINGS})$")


def stem(word: str) -> str:
    return _ENDING.sub("", word.lower().replace("ё", "е"))


def stems(text: str) -> set[str]:
    """Of its words of four letters or more."""
    return {stem(word) for word in re.findall(r"[А-Яа-яЁё]{4,}", text)}
