"""What `prove` writes and `check` accepts, and the command that the wheel installs."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import time
from importlib import metadata
from pathlib import Path

import networkx as nx
import pytest

import hexcert
from hexcert import Board

FIXTURES = Path(__file__).parents[2] / "tests/fixtures"


def test_the_command_accepts_9x9_and_the_karate_graph(command):
    karate = nx.karate_club_graph()
    board, graph = hexcert.prove(Board(9), "certificates/9x9"), hexcert.prove(karate, Path("certificates/karate"))
    assert (board.length, board.unreachable, board.sharp, board.folder) == (37, 38, True, Path("certificates/9x9"))
    assert (graph.length, graph.unreachable, graph.sharp) == (9, 10, True)
    assert hexcert.check(board.folder) == board and hexcert.check(graph.folder / "certificate.json", karate) == graph
    assert hexcert.check(graph.folder).path == [str(node) for node in graph.path]
    nx.write_graphml(karate, "karate.graphml")
    checked = command("check", "certificates", "--expect", "9", "--expect-graph", "karate.graphml")
    assert checked.returncode == 0 and "2 of 2 certificates hold" in checked.stdout


def test_a_certificate_about_something_else_is_rejected():
    ring = nx.cycle_graph(6)
    hexcert.prove(ring, "plain")
    hexcert.prove(Board(4), "board", avoid=["a1"])
    assert hexcert.prove(ring, "ends", sources=[0], targets=[2]).targets == [2]
    assert hexcert.check("plain", reversed(list(ring.edges))).sharp
    assert hexcert.check("ends", ring, sources=[2], targets=[0]).sharp
    assert hexcert.check("board", Board(4), avoid=["a1"]).avoid == hexcert.check("board", avoid=["A1"]).avoid == ["a1"]
    for folder, subject, conditions in [
        ("plain", nx.path_graph(6), {}),
        ("plain", ring, {"avoid": [1]}),
        ("plain", Board(4), {}),
        ("ends", ring, {}),
        ("ends", ring, {"sources": [0], "through": [2]}),
        ("board", Board(4), {}),
        ("board", Board(5), {"avoid": ["a1"]}),
        ("board", ring, {}),
    ]:
        with pytest.raises(hexcert.Rejected, match="not about"):
            hexcert.check(folder, subject, **conditions)


@pytest.mark.parametrize(
    ("change", "error", "code"), [({"unreachable": 11}, hexcert.Rejected, 1), ({"format": 99}, hexcert.NotJudged, 2)]
)
def test_the_errors_are_the_exit_codes(command, change, error, code):
    manifest = hexcert.prove(Board(5), "it").folder / "certificate.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | change))
    with pytest.raises(error):
        hexcert.check("it")
    assert command("check", "it").returncode == code


def test_what_is_not_one_certificate_is_not_judged():
    os.mkdir("empty")
    for folder, cause in ("empty", "no certificate"), ("missing", "No such file"), (FIXTURES, "Check each one"):
        with pytest.raises(hexcert.NotJudged, match=cause):
            hexcert.check(folder)


def test_every_released_certificate_opens():
    manifests = list(FIXTURES.glob("format-*/*/certificate.json"))
    assert len(manifests) >= 7
    for manifest in manifests:
        stored = json.loads(manifest.read_text())
        keys = {"sources": "from", "targets": "to", "through": "through", "avoid": "avoid"}
        conditions = {keyword: stored.get(key) for keyword, key in keys.items()}
        checked = hexcert.check(manifest, cycle=stored.get("cycle", False), **conditions)
        assert checked.unreachable == stored["unreachable"]


def test_the_table_of_claims_holds(command):
    table = json.loads((FIXTURES.parent / "claims.json").read_text())
    for name, arguments in table["certificates"].items():
        assert command("prove", *arguments.split(), "-o", name).returncode == 0
    lists = {"sources": "from", "targets": "to", "through": "through", "avoid": "avoid"}
    for row in table["demands"]:
        demand = row["demand"]
        keywords = {keyword: demand[key].split(",") for keyword, key in lists.items() if key in demand}
        accepted = []
        for name in table["certificates"]:
            with contextlib.suppress(hexcert.Rejected):
                checked = hexcert.check(name, demand.get("graph"), allow_weaker="allow-weaker" in demand, **keywords)
                # Python has no keyword for this, since the result says it.
                accepted += [name] * (checked.sharp or not {"sharp", "allow-weaker"} <= demand.keys())
        assert accepted == row["accepts"], demand


def test_nothing_in_the_folder_is_lost():
    folder = os.fsdecode(b"caf\xe9")
    first = hexcert.prove(Board(4), folder)
    with pytest.raises(hexcert.Undecided):
        hexcert.prove("torus:30", folder, time_limit=0.1)
    assert hexcert.check(folder) == first and os.listdir() == [folder]
    assert hexcert.check(hexcert.prove(Board(5), folder).kept).board == Board(4)
    Path("file").write_text("mine")
    with pytest.raises((hexcert.Refused, OSError)):
        hexcert.prove(Board(4), "file")
    assert Path("file").read_text() == "mine"


def test_the_command_is_the_same_as_cargos(command):
    assert shutil.which("cargo") is None
    assert command("--version").stdout == f"hexcert {hexcert.__version__}\n"
    assert json.loads(command("solve", "-", "--json", input="a b\nb c\n").stdout)["length"] == 3
    assert command("prove", "5", "--length", "11").returncode == 1
    assert "Usage: hexcert" in command("solve").stderr
    assert "--from=-a" in command("solve", "grid:3", "--from", "-a").stderr


@pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="only Linux shows when the search has begun")
def test_the_command_prints_its_best_path_at_ctrl_c():
    running = subprocess.Popen(
        ["hexcert", "solve", "torus:30", "--json"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    while len(os.listdir(f"/proc/{running.pid}/task")) < 2:
        time.sleep(0.01)
    time.sleep(1)
    running.send_signal(signal.SIGINT)
    assert json.loads(running.communicate()[0])["optimal"] is False and running.returncode == 130


def test_the_wheel_needs_nothing_and_carries_its_notices():
    assert not metadata.requires("hexcert")
    assert {"LGPL-3.0-only", "MPL-2.0"} <= set(metadata.metadata("hexcert")["License-Expression"].split(" AND "))
    files = {file.name: file for file in metadata.files("hexcert")}
    assert {"LICENSE-MIT", "LICENSE-APACHE", "py.typed", "_native.pyi", "_native.abi3.so"} <= files.keys()
    notices = files["THIRD-PARTY-NOTICES"].read_text()
    for words in (
        "GNU LESSER GENERAL PUBLIC LICENSE",
        "GNU GENERAL PUBLIC LICENSE",
        "Mozilla Public License",
        "Armin Biere",
        "HiGHS",
    ):
        assert words in notices
