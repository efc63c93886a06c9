"""Numbers and dates from a column's cells. A column is judged whole, and never guessed at."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Literal

import numpy as np
from numpy.typing import NDArray

DecimalMark = Literal["point", "comma"]
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.A)
_PLAIN_CHARACTERS = re.compile(r"[-+0-9.eE]*")
_NUMERIC_DATE = re.compile(r"(\d{1,2})([-/.])(\d{1,2})\2(\d{4})(?:[ T]+(.*))?")


class BadCells(Exception):
    def __init__(self, texts: Sequence[str], message: str, hint: str) -> None:
        super().__init__(message)
        self.texts, self.message, self.hint = texts, message, hint


def _grouped(text: str, group: str, decimal: str) -> bool:
    pattern = rf"[-+]?[1-9]\d{{0,2}}(?:[{group} ]\d{{3}})+(?:[{decimal}]\d*)?"
    return re.fullmatch(pattern, text) is not None


def _with_point(text: str, mark: DecimalMark) -> str | None:
    group, decimal = (",", ".") if mark == "point" else (".", ",")
    if _grouped(text, group, decimal):
        text = text.replace(group, "").replace(" ", "")
    plain = text.replace(decimal, ".")
    return plain if group not in text and _NUMBER.fullmatch(plain) else None


def _tidy(text: str) -> str:
    return " ".join(text.replace("−", "-").split())


def looks_like_number(text: str) -> bool:
    return any(_with_point(_tidy(text), mark) for mark in ("point", "comma"))


def read_numbers(texts: Sequence[str], mark: DecimalMark | None, comma_likely: bool) -> NDArray[np.float64]:
    """One number for each text, and NaN for an empty one."""
    if mark != "comma" and not comma_likely and _PLAIN_CHARACTERS.fullmatch("".join(texts)):
        try:
            return _finite(texts, [float(text or "nan") for text in texts])
        except ValueError:
            pass
    filled = [text for text in texts if text]
    marks: tuple[DecimalMark, ...] = (mark,) if mark else ("point", "comma")
    readings = {each: {text: _with_point(_tidy(text), each) for text in filled} for each in marks}
    whole = [reading for reading in readings.values() if all(reading.values())]
    if not whole:
        best = max(readings.values(), key=lambda reading: sum(map(bool, reading.values())))
        bad = [text for text, number in best.items() if number is None]
        if all(map(looks_like_number, bad)):
            raise BadCells(bad, "has another decimal mark than the rest", "use one mark in the whole column")
        hint = "correct it, or leave the cell empty (a sample may list such marks under `blank`)"
        raise BadCells([text for text in bad if not looks_like_number(text)], "is not a number", hint)
    unsure = [text for text in filled if whole[0][text] != whole[-1][text] and (comma_likely or "," in text)]
    if not mark and not any("." in text and "," in text for text in filled):
        # Beside 0,5 a lone 1.234 is as likely a slip of the mark as a thousand.
        unsure += [
            text
            for text in filled
            if len(whole) == 1 and re.fullmatch(r"[-+]?\d+[.,]\d{3}", text) and "." not in (whole[0][text] or "")
        ]
    if unsure:
        hint = "say `decimal: point` or `decimal: comma` in the sample, or pass --decimal"
        raise BadCells(unsure[:1], "could have a decimal mark or a thousands mark", hint)
    return _finite(texts, [float(whole[0].get(text) or "nan") for text in texts])


def _finite(texts: Sequence[str], numbers: list[float]) -> NDArray[np.float64]:
    array = np.array(numbers, dtype=float)
    if len(huge := np.flatnonzero(np.abs(array) > 1e100)):
        raise BadCells([texts[index] for index in huge.tolist()], "is too large to be a measurement", "correct it")
    return array


def read_times(texts: Sequence[str], pattern: str | None) -> list[datetime | None]:
    """A moment for each text, and None for an empty one. With no zone stated, UTC is taken."""
    day_first = None if pattern else _day_comes_first(texts)
    times: list[datetime | None] = []
    for text in texts:
        try:
            moment = _moment(text, pattern, day_first) if text else None
        except (ValueError, OverflowError):
            hint = "write it as 1990-04-24 or 1990-04-24 11:15:00; a sample's column may have a `format`"
            raise BadCells([text], "is not a date", hint) from None
        times.append(moment and moment.replace(tzinfo=moment.tzinfo or UTC))
    return times


def _day_comes_first(texts: Sequence[str]) -> bool:
    dates = [date for text in texts if (date := _NUMERIC_DATE.fullmatch(text))]
    if any(int(date[1]) > 12 for date in dates):
        return True
    unsure = [date[0] for date in dates if date[1] != date[3]]
    if unsure and not any(int(date[3]) > 12 for date in dates):
        hint = "write dates as 1990-04-24, or give a sample's column a `format` such as %m/%d/%Y"
        raise BadCells(unsure[:1], "could have the day or the month first", hint)
    return False


def _moment(text: str, pattern: str | None, day_first: bool | None) -> datetime:
    if pattern:
        return datetime.strptime(text, pattern)
    if re.fullmatch(r"1\d{9}(\.\d+)?", text):  # seconds since 1970
        return datetime.fromtimestamp(float(text), UTC)
    if date := _NUMERIC_DATE.fullmatch(text):
        day, month = (date[1], date[3]) if day_first else (date[3], date[1])
        clock = re.sub(r"^(?=\d:)", "0", date[5] or "00:00")
        text = f"{date[4]}-{int(month):02}-{int(day):02} {clock}"
    if re.search(r"(?i)\d ?[ap]m$|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)", text) and re.search(
        r"\d{4}", text
    ):
        from dateutil.parser import parse

        # Two defaults show whether it filled anything in.
        first, second = (parse(text, default=datetime(2000, month, month)) for month in (1, 3))
        if first == second and isinstance(first, datetime):
            return first
    return datetime.fromisoformat(re.sub(r" (?=\d:)", " 0", text).replace("/", "-").removesuffix(" UTC"))
