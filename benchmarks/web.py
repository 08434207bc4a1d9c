"""The real server on loopback: a preview's time alone and beside a portfolio, and fifty clients at once."""

import csv
import io
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import httpx2
from lxml.html import fromstring
from python_calamine import CalamineWorkbook

SAMPLES = ["apartment-instalments", "life-and-house-two-insured", "policy-life-property-and-title", "young-scientists"]
CHOICES = {
    "payment": ["lump_sum", "instalments"],
    "loan.kind": ["credit", "loan"],
    "property.number_kind": ["cadastral", "conditional"],
}
CLIENTS, PREVIEWS_EACH, PORTFOLIO_ROWS = 50, 10, 200


class Officer:
    """Has a draft of their own, made from a sample."""

    def __init__(self, address: str, sample: str) -> None:
        self.client = httpx2.Client(base_url=address, follow_redirects=True, timeout=300, trust_env=False)
        self.csrf = str(fromstring(self.client.get("/deals").text).forms[0].fields["csrf"])
        page = self.client.post("/deals", data={"csrf": self.csrf, "sample": sample})
        self.draft, self.values = page.url.path, dict(fromstring(page.text).forms[0].form_values())

    def send(self, action: str, **typed: str) -> Any:
        self.values |= typed
        return self.client.post(
            self.draft + action, data={name: value for name, value in self.values.items() if value}
        ).raise_for_status()


def server_time(response: Any) -> float:
    return float(response.headers["server-timing"].partition("=")[2])


def typing(address: str, seed: int) -> Iterator[float]:
    """Every field of each sample is typed into an empty form, and one preview in ten follows a choice."""
    draw = random.Random(seed)
    for sample in SAMPLES * 2:
        officer = Officer(address, sample)
        texts = {name: value for name, value in officer.values.items() if not value.isascii() or value[:1].isdigit()}
        texts = {name: value for name, value in texts.items() if name not in ("csrf", "revision")} | {"number": "Н-1"}
        officer.values |= dict.fromkeys(texts, "")
        for name, value in texts.items():
            choice = {key: draw.choice(CHOICES[key]) for key in draw.sample(list(CHOICES), draw.random() < 0.1)}
            yield server_time(officer.send("/preview", **choice, **{name: value}))


def show(name: str, times: list[float], unit: float) -> None:
    median, high = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    figures = f"median {median:6.1f} ms  p95 {high:6.1f} ms  max {max(times):6.1f} ms"
    print(f"{name:28} {len(times):4} previews  {figures}  p95 / warm median {high / unit:5.1f}×")


def crowd_member(address: str, number: int) -> tuple[list[float], int]:
    """The server's times, and how many answers held anything but this client's own data."""
    officer, own = Officer(address, SAMPLES[number % len(SAMPLES)]), f"КЛИЕНТ-{number}-"
    answers = [officer.send("/preview", number=f"{own}{step}", city=f"г. {own}") for step in range(PREVIEWS_EACH)]
    texts = [answer.json()["document"] for answer in answers] + [officer.send("/issue").text]
    return [*map(server_time, answers)], sum(not 0 < text.count(own) == text.count("КЛИЕНТ-") for text in texts)


@contextmanager
def portfolio_running(address: str) -> Iterator[None]:
    officer = Officer(address, SAMPLES[0])
    blank = CalamineWorkbook.from_filelike(io.BytesIO(officer.client.get("/portfolios/blank.xlsx").content))
    header, example = blank.get_sheet_by_index(0).to_python()
    table = io.StringIO()
    csv.writer(table).writerows([header, *([f"П-{number}", *example[1:]] for number in range(PORTFOLIO_ROWS))])
    run = officer.client.post(
        "/portfolios", data={"csrf": officer.csrf}, files={"portfolio": ("p.csv", table.getvalue().encode())}
    ).url

    def wait() -> str:
        while "data-refresh" in (page := officer.client.get(run).text):
            time.sleep(0.2)
        return page

    wait()
    officer.client.post(f"{run}/run", data={"csrf": officer.csrf, "format": "pdf"})
    yield
    assert "data-refresh" in officer.client.get(run).text, "the portfolio ended before the previews did"
    assert "documents.zip" in wait()


def measure(address: str) -> None:
    first = list(typing(address, 1))
    alone = list(typing(address, 2))
    unit = statistics.median(alone)
    show("just started", first, unit)
    show("warm", alone, unit)

    with portfolio_running(address):
        show("beside a portfolio of PDFs", list(typing(address, 3)), unit)

    with ThreadPoolExecutor(CLIENTS) as pool:
        results = list(pool.map(crowd_member, [address] * CLIENTS, range(CLIENTS)))
    show(f"{CLIENTS} clients without a pause", [each for times, _ in results for each in times], unit)
    print(f"errors: none; answers with another client's data: {sum(mixed for _, mixed in results)}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "assembler", "serve", "--port", "0", "--data", f"{folder}/data"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                assert server.stdout
                measure(server.stdout.readline().strip())
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
