"""Where chunks are worked on: in this process, in local processes, or on a Dask cluster."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from assembler.faults import AssemblerError, refusal
from assembler.portfolio.outcome import Outcome
from assembler.portfolio.worker import Job, work

CLUSTER_PATIENCE_SECONDS = 60

_RUN_AGAIN = "готовые документы сохранены; повторите ту же команду, чтобы доделать остальные"

Pending = Callable[[], list[Outcome]]


@dataclass(frozen=True, slots=True)
class Pool:
    """`submit` returns a function that waits for the chunk. No more than `window` chunks are in flight."""

    submit: Callable[[Job, list[dict[str, Any]]], Pending]
    window: int


def open_pool(jobs: int, scheduler: str | None) -> AbstractContextManager[Pool]:
    if scheduler:
        return _cluster(scheduler)
    return _processes(jobs) if jobs > 1 else nullcontext(Pool(lambda job, deals: lambda: work(job, deals), 1))


@contextmanager
def _processes(jobs: int) -> Iterator[Pool]:
    """Each worker has a pipe of its own. `ProcessPoolExecutor` shares one, and hangs if a worker dies writing to it."""
    # A fork spares each worker a second of imports, but is safe only on Linux and before any thread exists.
    context: Any = multiprocessing.get_context(
        "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"
    )
    idle: SimpleQueue[Connection] = SimpleQueue()
    with ExitStack() as cleanup:
        senders = ThreadPoolExecutor(jobs)
        cleanup.callback(senders.shutdown, cancel_futures=True)
        for _ in range(jobs):  # all now, so that none inherits the folder's lock
            near, far = context.Pipe()
            worker = context.Process(target=_serve, args=(far,), daemon=True)
            worker.start()
            far.close()
            idle.put(near)
            cleanup.callback(worker.join)
            cleanup.callback(worker.kill)
        yield Pool(lambda job, deals: senders.submit(_exchange, idle, job, deals).result, 3 * jobs)


def _exchange(idle: "SimpleQueue[Connection]", job: Job, deals: list[dict[str, Any]]) -> list[Outcome]:
    pipe = idle.get()
    try:
        pipe.send((job, deals))
        result: list[Outcome] | AssemblerError = pipe.recv()
    except (EOFError, OSError) as error:
        raise refusal(f"один из рабочих процессов аварийно завершился; {_RUN_AGAIN}") from error
    finally:
        idle.put(pipe)
    if isinstance(result, AssemblerError):
        raise result
    return result


def _serve(pipe: Connection) -> None:
    _become_worker()
    with suppress(EOFError, OSError):
        while True:
            try:
                pipe.send(work(*pipe.recv()))
            except AssemblerError as error:
                pipe.send(error)


def _become_worker() -> None:
    """Ctrl-C is the parent's to handle; and if the parent is killed, nobody else would stop this process."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def die_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=die_with_parent, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[Pool]:
    try:
        from distributed import Client
    except ImportError as error:
        raise refusal("для --scheduler установите программу с дополнением [cluster]") from error
    try:
        client: Any = Client(address, timeout=10, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise refusal(f"нет связи с планировщиком {address}: {error}") from error

    def submit(job: Job, deals: list[dict[str, Any]]) -> Pending:
        # Bound beforehand, so that Dask does not search the deals for its own kinds of object.
        return partial(_cluster_result, client, client.submit(partial(work, job, deals), pure=False))

    try:
        yield Pool(submit, 3 * _cluster_threads(client))
    except (OSError, CancelledError) as error:
        raise refusal(f"связь с кластером потеряна; {_RUN_AGAIN}") from error
    finally:
        client.close()


def _cluster_threads(client: Any) -> int:
    try:
        client.wait_for_workers(1, timeout=CLUSTER_PATIENCE_SECONDS)
    except TimeoutError as error:
        raise refusal(f"у планировщика нет ни одного исполнителя; {_RUN_AGAIN}") from error
    return max(1, int(sum(client.nthreads().values())))


def _cluster_result(client: Any, future: Any) -> list[Outcome]:
    """The scheduler itself hands a dead worker's chunks to the others."""
    from distributed import KilledWorker

    while True:
        try:
            outcomes: list[Outcome] = future.result(timeout=10)
        except TimeoutError:
            _cluster_threads(client)
        except KilledWorker as error:
            raise refusal(f"исполнители кластера раз за разом завершаются аварийно; {_RUN_AGAIN}") from error
        else:
            return outcomes
