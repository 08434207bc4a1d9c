"""Deadlines by the Russian production calendar (rule 10)."""

from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import TYPE_CHECKING

from assembler.faults import Fault
from assembler.pricing.periods import ONE_DAY
from assembler.pricing.schedule import Schedule

if TYPE_CHECKING:
    from holidays import HolidayBase


@dataclass(frozen=True, slots=True)
class DueDates:
    """The last day to pay for each period."""

    days: tuple[date, ...]
    notices: tuple[Fault, ...]


def due_dates(schedule: Schedule, signed: date, working_days: int) -> DueDates:
    first = add_working_days(signed, working_days)
    later = (period.start - ONE_DAY for period in schedule.periods[1:])
    return DueDates((first, *later), tuple(calendar_notices(signed, first, field="signed")))


def calendar_notices(first: date, last: date, *, field: str) -> list[Fault]:
    """For a count of working days between two days."""
    unknown = [year for year in range(first.year, last.year + 1) if not is_published(year)]
    message = "производственного календаря на {} год в программе нет: рабочие дни посчитаны без переносов выходных"
    return [Fault(message.format(year), field=field) for year in unknown]


def add_working_days(day: date, count: int) -> date:
    """The count starts on the following day; a negative one, on the day before."""
    step, left = ONE_DAY if count > 0 else -ONE_DAY, abs(count)
    while left:
        day += step
        left -= _calendar().is_working_day(day)
    return day


def is_published(year: int) -> bool:
    """Whether the year's moved days off are known. The government decrees them each autumn."""
    return year <= int(max(_calendar().special_public_holidays))


@cache
def _calendar() -> "HolidayBase":
    from holidays import country_holidays

    return country_holidays("RU")
