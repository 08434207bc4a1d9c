"""The library as it is now, with all that is worked out from it. An edit on disk starts a new edition."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock, RLock
from typing import Any, TypeVar

from assembler.api import Assembler, init_library
from assembler.assembly.shapes import Shape, deal_shape
from assembler.assembly.variant import variant_of
from assembler.deal.loading import parse_deal, read_deal_data
from assembler.faults import AssemblerError
from assembler.library.approvals import FILE_NAME
from assembler.library.folder import bundled_folder, files_of
from assembler.portfolio.run import catalogue_of
from assembler.review.approve import approve_library
from assembler.web.form.controls import Control, controls_of

T = TypeVar("T")

_DESCRIBED_BY = ("programme", "property.kind", "payment", "persons", "medium")


@dataclass(frozen=True, slots=True)
class Sample:
    form_name: str
    description: str
    data: dict[str, Any]


class Edition:
    """`issuing` makes documents. `drafting` makes previews, which are shown even where approval is required."""

    def __init__(self, folder: Path, *, require_approved: bool) -> None:
        self.drafting = Assembler(folder)
        self.issuing = Assembler(folder, require_approved=True) if require_approved else self.drafting
        self.library, self.approvals = self.drafting._library, self.drafting._approvals
        self._results: dict[str, Any] = {}
        self._working = RLock()

    @cached_property
    def controls(self) -> dict[str, Control]:
        return controls_of(catalogue_of(self.drafting), self.library)

    @cached_property
    def names(self) -> Mapping[str, Shape]:
        return deal_shape(self.library.product).parts

    @cached_property
    def samples(self) -> dict[str, Sample]:
        """The bundled deals for which this library has a form."""
        samples, selectors = {}, self.library.product.selectors
        for path in sorted((bundled_folder() / "fixtures" / "deals").glob("*.yaml")):
            with suppress(AssemblerError):
                variant = variant_of(self.library.product, parse_deal(data := read_deal_data(path)))
                telling = [
                    name
                    for name in _DESCRIBED_BY
                    if variant.selection.get(name) not in (None, "none", "standard", "paper", "policyholder")
                ]
                words = [
                    f"застрахованных лиц: {variant.lengths['insured']}"
                    if name == "persons"
                    else selectors[name].values[variant.selection[name]]
                    for name in telling
                ]
                samples[path.stem] = Sample(variant.form.name, ", ".join(words), data)
        return samples

    def once(self, name: str, work: Callable[[], T]) -> T:
        """For results that take seconds: they are worked out one at a time, and kept."""
        with self._working:
            if name not in self._results:
                self._results[name] = work()
            result: T = self._results[name]
            return result


class Editions:
    """Without a library of its own, the server uses the bundled one until a lawyer approves it.

    What was approved is then kept in `own_copy`, so that no upgrade changes it.
    """

    def __init__(self, library: Path | None, own_copy: Path, *, require_approved: bool) -> None:
        self._given, self._own_copy, self._require_approved = library, own_copy, require_approved
        self._current: tuple[object, Edition] | None = None
        self._changing = Lock()

    @property
    def folder(self) -> Path:
        return self._given or (self._own_copy if self._own_copy.is_dir() else bundled_folder())

    def current(self) -> Edition:
        folder = self.folder
        state: list[object] = [folder]
        for path in (*files_of(folder).values(), folder / FILE_NAME):
            with suppress(OSError):
                state.append((path, (status := path.stat()).st_mtime_ns, status.st_ctime_ns, status.st_size))
        with self._changing:
            if self._current is None or self._current[0] != state:
                self._current = state, Edition(folder, require_approved=self._require_approved)
            return self._current[1]

    def approve(self, by: str, note: str, expected_hash: str) -> bool:
        if self._given or self._own_copy.is_dir():
            return approve_library(self.folder, by=by, note=note, expected_hash=expected_hash)
        with TemporaryDirectory(dir=self._own_copy.parent) as scratch:
            init_library(copy := Path(scratch, "library"))
            approve_library(copy, by=by, note=note, expected_hash=expected_hash)
            with self._changing:
                if is_first := not self._own_copy.exists():
                    copy.rename(self._own_copy)
        return is_first
