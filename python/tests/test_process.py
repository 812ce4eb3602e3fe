"""hexcert is a guest in the process. No test is timed: a search that did not stop would run for years."""

import multiprocessing
import os
import pickle
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import hexcert
from hexcert import Board

ENDLESS = "torus:30"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")


def test_a_limit_is_no_error_for_solve_and_undecided_for_the_rest():
    graph = nx.grid_2d_graph(30, 30, periodic=True)
    found = hexcert.solve(graph, time_limit=0.2)
    assert not found.optimal and 0 < found.length < found.upper_bound and set(found.path) <= set(graph)
    with pytest.raises(hexcert.Undecided, match="time limit") as raised:
        hexcert.prove(graph, "it", time_limit=0.2)
    assert not raised.value.best.optimal and nx.is_path(graph, raised.value.best.path)
    for limit in {"time_limit": 0.01}, {"memory_limit": 1000}:
        with pytest.raises(hexcert.Undecided, match=next(iter(limit)).replace("_", " ")) as raised:
            hexcert.count(Board(30), **limit)
        assert raised.value.best is None
    hopeless = hexcert.solve(graph, through=[(it, it) for it in range(30)], time_limit=0)
    assert (hopeless.path, hopeless.length, hopeless.optimal) == ([], 0, False)
    assert (
        hexcert.solve("grid:3", time_limit=float("inf")).optimal and hexcert.solve("grid:3", time_limit=1e300).optimal
    )


def test_progress_comes_on_the_callers_thread_and_ends_with_the_answer():
    heard = []
    found = hexcert.solve(nx.karate_club_graph(), progress=lambda it: heard.append((it, threading.current_thread())))
    assert {thread for _, thread in heard} == {threading.current_thread()}
    last = heard[-1][0]
    assert (last.length, last.upper_bound) == (found.length, found.length) and "best path 9" in str(last)
    assert pickle.loads(pickle.dumps(last)) == last


def test_an_exception_in_progress_reaches_the_caller():
    def stop(_):
        raise ZeroDivisionError("mine")

    hexcert.prove(Board(3), "small")
    for call in (
        lambda: hexcert.solve(ENDLESS, progress=stop),
        lambda: hexcert.solve([(0, 1)], progress=stop),
        lambda: hexcert.count(Board(40), progress=stop),
        lambda: hexcert.prove(ENDLESS, "it", progress=stop),
        lambda: hexcert.check("small", progress=stop),
    ):
        with pytest.raises(ZeroDivisionError, match="mine"):
            call()


def test_progress_may_call_hexcert():
    lengths = []
    hexcert.solve("grid:4", progress=lambda _: lengths.append(hexcert.solve(Board(3)).length))
    assert set(lengths) == {5}


@on_linux
@pytest.mark.parametrize(
    "call",
    [
        'solve("torus:30")',
        'prove("torus:30", "it")',
        'solve(hexcert.Board(49), engine="ilp")',
        'solve("torus:12", engine="sat")',
    ],
)
def test_ctrl_c_raises_and_the_search_stops(script, call):
    # The signal comes from a thread of Python's, which could not run if the search held the interpreter's lock.
    printed = script(f"""
        import os, signal, threading, time
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
        try:
            hexcert.{call}
        except KeyboardInterrupt:
            while len(os.listdir("/proc/self/task")) > 1:
                time.sleep(0.01)
            print(hexcert.solve("grid:3").length, os.listdir())
    """)
    assert printed == "7 []"


@pytest.mark.parametrize(
    "call", ['hexcert.prove("torus:30", "it")', 'await asyncio.to_thread(hexcert.solve, "torus:30", cancel=stop)']
)
def test_ctrl_c_stops_a_search_under_asyncio(script, call):
    printed = script(f"""
        import asyncio, os, signal, threading
        signal.signal(signal.SIGINT, signal.default_int_handler)
        async def main():
            stop = threading.Event()
            threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
            try:
                {call}
            finally:
                stop.set()
        try:
            asyncio.run(main())
        except KeyboardInterrupt:
            print("stopped")
    """)
    assert printed == "stopped"


def test_a_cancelled_call_ends_as_at_a_limit():
    stop = threading.Event()
    found = hexcert.solve(ENDLESS, cancel=stop, progress=lambda it: it.length and stop.set())
    assert found.path and not found.optimal
    with pytest.raises(hexcert.Undecided):
        hexcert.prove(ENDLESS, "it", cancel=stop)
    with pytest.raises(TypeError, match="Event"):
        hexcert.solve(ENDLESS, cancel=True)


def test_a_search_lets_other_threads_run_and_the_interpreter_may_leave_it_behind(script):
    printed = script("""
        import threading
        started = threading.Event()
        threading.Thread(target=hexcert.solve, args=["torus:30"], kwargs={"progress": lambda _: started.set()}, daemon=True).start()
        started.wait()
        print(sum(range(10**7)), hexcert.solve("grid:3").length)
    """)
    assert printed == "49999995000000 7"


def work(side):
    """It uses HiGHS, CaDiCaL, the pool of threads and the store."""
    folder = f"{os.getpid()}-{threading.get_ident()}-{side}"
    return hexcert.prove(Board(side), folder).length, hexcert.count("grid:10", threads=2).length


def test_it_works_in_threads():
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, [7, 8, 9] * 2)) == [(23, 64), (30, 64), (37, 64)] * 2


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_it_works_in_other_processes(method):
    assert work(9) == (37, 64)
    with multiprocessing.get_context(method).Pool(2) as pool:
        counts = pool.map_async(hexcert.count, ["grid:10", Board(20)]).get(300)
        assert [it.length for it in counts] == [64, hexcert.solve(Board(20)).length]
        assert pool.apply_async(hexcert.prove, [Board(9), "it"]).get(300).length == 37
        with pytest.raises(hexcert.Undecided) as raised:
            pool.apply_async(hexcert.prove, [ENDLESS, "it"], {"time_limit": 0.1}).get(300)
        assert raised.value.best.length > 0


@on_linux
def test_it_prints_nothing_and_takes_no_signal(script):
    printed = script("""
        def signals():
            return [line for line in open("/proc/self/status") if line.startswith(("SigIgn", "SigCgt"))]
        import threading
        threading.Thread().start()
        before = signals()
        for engine in "ilp", "sat", "dp":
            hexcert.prove(hexcert.Board(7), "board", engine=engine)
            hexcert.prove("grid:5", "graph", engine=engine)
        hexcert.solve("torus:60", time_limit=0.3)
        assert signals() == before
    """)
    assert printed == ""


@on_linux
@pytest.mark.parametrize(
    "call",
    [
        'solve(hexcert.Board(49), engine="ilp", **more)',
        'count("grid:17", **more)',
        'prove(hexcert.Board(1000), "it", **more)',
    ],
)
def test_a_refusal_of_memory_does_not_end_the_interpreter(script, call):
    printed = script(f"""
        import resource
        # With a limit of its own that is far too high, nothing stops the search before the system does.
        more = dict(memory_limit=2**50, threads=2)
        held = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (held + (40 << 20), resource.RLIM_INFINITY))
        try:
            print("undecided" if not hexcert.{call}.optimal else "optimal")
        except hexcert.Undecided as error:
            print(str(error).split(":")[0])
        except MemoryError:
            print("undecided")
        resource.setrlimit(resource.RLIMIT_AS, (resource.RLIM_INFINITY,) * 2)
        print(hexcert.solve("grid:3").length)
    """)
    assert printed.split() == ["undecided", "7"]


@on_linux
def test_the_callers_own_memory_does_not_count_against_the_limit():
    mine = b"x" * (300 << 20)
    assert hexcert.count("grid:10", memory_limit=len(mine) // 2).length == 64


@on_linux
def test_ten_thousand_calls_do_not_grow_the_process(script):
    printed = script("""
        import os, sys
        edges = [(it, (it + step) % 10) for it in range(10) for step in (1, 3)]
        def held(calls):
            for _ in range(calls // 4):
                hexcert.solve(edges, progress=id), hexcert.count(edges), hexcert.solve(hexcert.Board(2))
                try:
                    hexcert.solve(edges, start=[0, 2])
                except ValueError:
                    pass
            return int(open("/proc/self/statm").read().split()[1]) * 4096, len(os.listdir("/proc/self/fd")), sys.getrefcount(edges[0])
        before = held(2_000)
        print(*(after - it for after, it in zip(held(10_000), before)))
    """)
    grown, files, references = map(int, printed.split())
    assert grown < 1 << 20 and (files, references) == (0, 0)
