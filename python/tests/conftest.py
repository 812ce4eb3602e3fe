import subprocess
import sys
import textwrap

import pytest


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def script():
    """Runs Python in a process of its own, which must end well and print nothing on standard error."""

    def run(source):
        arguments = [sys.executable, "-c", "import hexcert\n" + textwrap.dedent(source)]
        done = subprocess.run(arguments, capture_output=True, text=True, timeout=300, check=False)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout.strip()

    return run


@pytest.fixture
def command():
    return lambda *arguments, **more: subprocess.run(
        ["hexcert", *arguments], capture_output=True, text=True, check=False, **more
    )
