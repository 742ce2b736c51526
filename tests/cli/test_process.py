"""The command as a real process: signals, pipes and the system's limits."""

import os
import re
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest

import ghgrp
from ghgrp._base.limits import MAX_ROWS
from tests.small_bundles import write_zip

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux")

REPORT = Path("examples/subpart_d.xml").absolute()
XML = REPORT.read_text("utf-8")
FAULTY = XML.replace(">Bituminous<", ">bituminous<")
GHGRP = [sys.executable, "-m", "ghgrp"]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


@pytest.fixture(autouse=True)
def buffered_output(monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)


def run(*arguments, limits=None, **streams):
    def cap():
        import resource

        for name, limit in (limits or {}).items():
            resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (limit, limit))

    return subprocess.run([*GHGRP, *arguments], preexec_fn=cap, **PIPES | streams)


def is_running(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("It never happened")


@pytest.fixture(scope="module")
def state(tmp_path_factory):
    path = tmp_path_factory.mktemp("state") / "TX.zip"
    padded = FAULTY + " " * 30_000  # so that few are enough to start the workers
    return write_zip(path, {f"{number}.xml": padded for number in range(400)})


@pytest.fixture
def busy(state):
    """A check whose workers have begun to answer, and their ids."""
    if len(os.sched_getaffinity(0)) < 2:
        pytest.skip("one core starts no workers")

    def with_signals():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background job ignores it

    with subprocess.Popen(
        [*GHGRP, "check", state], preexec_fn=with_signals, process_group=0, **PIPES
    ) as check:
        assert "0.xml" in check.stdout.readline()
        lists = Path(f"/proc/{check.pid}/task").glob("*/children")
        workers = [int(id_) for file in lists for id_ in file.read_text().split()]
        assert len(workers) > 1
        yield check, workers
        check.kill()


@pytest.mark.parametrize(
    ("signals", "status"),
    [(["SIGINT"] * 3, 130), (["SIGTERM"], 143), (["SIGKILL"], -9)],
)
def test_no_worker_outlives_a_stopped_check(busy, signals, status):
    check, workers = busy
    for name in signals:
        os.killpg(check.pid, getattr(signal, name))
        time.sleep(0.002)
    printed, errors = check.communicate(timeout=60)
    assert (check.returncode, errors, "Checked" in printed) == (status, "", False)
    wait_until(lambda: not any(map(is_running, workers)))


def test_a_killed_worker_is_replaced(busy):
    check, workers = busy
    os.kill(workers[0], signal.SIGKILL)
    printed = check.stdout.read()
    assert "Checked 400 files" in printed and "file-unchecked" not in printed
    assert (check.wait(), check.stderr.read()) == (1, "")


def test_sigterm_leaves_the_old_file_and_nothing_else(tmp_path):
    (tmp_path / "a.xml").write_text(FAULTY)
    program = (
        "import os; from ghgrp._cli import main;"
        "os.fsync = lambda _: os.kill(os.getpid(), 15); main()"
    )
    command = [sys.executable, "-c", program, "upgrade", REPORT, "-o", "a.xml"]
    assert subprocess.run(command, cwd=tmp_path).returncode == 143
    assert [path.read_text() for path in tmp_path.iterdir()] == [FAULTY]


@pytest.mark.parametrize(
    "arguments", [("totals", REPORT), ("upgrade", REPORT, "-o", "-"), ("--help",)]
)
def test_a_closed_pipe_ends_it_quietly(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    result = run(*arguments, stdout=writing)
    os.close(writing)
    assert (result.returncode, result.stderr) == (1, "")


def test_a_full_standard_output_is_an_error():
    with Path("/dev/full").open("w") as full:
        result = run("totals", REPORT, stdout=full)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "No space left" in result.stderr


def test_dev_stdout_appends_to_a_log(tmp_path):
    (tmp_path / "log").write_text("earlier\n")
    with (tmp_path / "log").open("a") as log:
        assert run("upgrade", REPORT, "-o", "/dev/stdout", stdout=log).returncode == 0
    assert (tmp_path / "log").read_text("utf-8") == f"earlier\n{XML}"


def test_a_piped_report_is_checked():
    assert "1 passed" in run("check", "/dev/stdin", input=XML).stdout


@pytest.mark.parametrize("lacking", [10, 20_000])
def test_a_temporary_file_without_room(tmp_path, lacking):
    report = ghgrp.read(REPORT)
    report.submittal_comment = "x" * 32_000
    ghgrp.write(report, tmp_path / "a.xml")
    ghgrp.export(report, tmp_path / "a.xlsx")
    before = (tmp_path / "a.xlsx").read_bytes()
    with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
        limits = {"FSIZE": max(part.file_size for part in archive.infolist()) - lacking}
    result = run(
        "export", "a.xml", "-o", "a.xlsx", "--force", limits=limits, cwd=tmp_path
    )
    assert re.fullmatch(
        r"error: a\.xlsx: A temporary file could not .*\n", result.stderr
    )
    assert (result.returncode, (tmp_path / "a.xlsx").read_bytes()) == (2, before)


def test_a_workbook_needs_few_open_files(tmp_path):
    options = "--year", "2024", "--subparts", "D,G,S,X,PP", "-o", tmp_path / "a.xlsx"
    result = run("template", *options, limits={"NOFILE": 16})
    assert (result.returncode, result.stderr) == (0, "")


def test_five_million_rows_under_a_cap(tmp_path):
    (tmp_path / "D_Fuels.csv").write_bytes(b"Boiler,Coal,12\n" * 5_000_000)
    result = run("build", tmp_path, "-o", tmp_path / "a.xml", limits={"AS": 2**30})
    assert result.returncode == 1 and f"{MAX_ROWS:,} filled rows" in result.stderr


def test_no_command_prints_a_control_character(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    name = "\x1b[2J\x07\r.xml"
    text = XML.replace("Boiler 1", "B\x9b2J\u202e1")
    Path(name).write_text(text, "utf-8")
    write_zip("a.zip", {name: text.replace(">Bituminous<", "><"), "b.xml": XML})
    for arguments in (
        ("check", "a.zip"),
        ("totals", "a.zip"),
        ("totals", name, "--explain"),
        ("totals", name, name),
        ("upgrade", name, "--in-place"),
        ("export", name, "-o", f"{name}.json"),
        ("summary", f"absent{name}", "-o", "a.html"),
    ):
        printed = run_cli(*arguments).output
        assert re.search(r"\\(u00|x)(07|9b)", printed), arguments
        assert printed.replace("\n", "").isprintable(), arguments
