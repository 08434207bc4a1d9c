"""The geometry of a bar chart of the schedule."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from assembler.pricing.schedule import Schedule
from assembler.russian.quantities import digits, money_digits

WIDTH, HEIGHT, LEFT, TOP, BOTTOM = 720, 170, 76, 10, 148
_MOST_LABELS = 12


@dataclass(frozen=True, slots=True)
class Bar:
    x: float
    y: float
    width: float
    label: str
    title: str


@dataclass(frozen=True, slots=True)
class Chart:
    title: str
    bars: Sequence[Bar]
    levels: Sequence[tuple[float, str]]


def charts_of(schedule: Schedule) -> list[Chart]:
    """Two charts on the same years, since a premium is a few thousandths of its debt."""
    is_yearly = len({period.start.year for period in schedule.periods}) == len(schedule.periods)
    years = [f"{period.start:{'%Y' if is_yearly else '%m.%Y'}}" for period in schedule.periods]
    charts = [
        _chart("Платеж за период, руб.", years, [period.premium for period in schedule.periods]),
        _chart("Долг на начало периода, руб.", years, [period.debt for period in schedule.periods]),
    ]
    return charts if schedule.secures_a_debt else charts[:1]


def _chart(title: str, years: Sequence[str], amounts: Sequence[Decimal]) -> Chart:
    highest = max(*amounts, Decimal(4))
    unit = Decimal(10) ** (highest / 4).adjusted()
    step = next(unit * times for times in (1, 2, 5, 10) if unit * times * 4 >= highest)
    levels = [step * count for count in range(int(highest // step) + 1 + bool(highest % step))]

    def height(amount: Decimal) -> float:
        return round(BOTTOM - float(amount / levels[-1]) * (BOTTOM - TOP), 1)

    pitch, every = min((WIDTH - LEFT) / len(years), 90), -(-len(years) // _MOST_LABELS)
    bars = [
        Bar(
            round(LEFT + pitch * (index + 0.15), 1),
            height(amount),
            round(pitch * 0.7, 1),
            "" if index % every else year,
            f"{year}: {money_digits(amount)}",
        )
        for index, (year, amount) in enumerate(zip(years, amounts, strict=True))
    ]
    return Chart(title, bars, [(height(level), digits(level)) for level in levels])
