"""The jobs and the comparison behind .ci/compare-with-release, which builds the two tools."""

import argparse
import csv
import hashlib
import io
import itertools
import os
import re
import shlex
import shutil
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
SHARED = CHECKOUT.parent / "shared"
TOO_LARGE_FOR_THE_RELEASE = {"eight-clauses", "many-changes"}
SECONDS_FOR_A_COMMAND = 300
TIME_OF_WRITING = re.compile(rb"(<dcterms:created[^>]*>)[^<]*")

# Four invented editions of a projection of the counts in tests/format-1, for `muster fan`.
EDITIONS = "origin,date,projected\n" + "".join(
    f"{year}-12-31,{year + ahead}-{day},{58 + (year * 7 + ahead * 5 + int(day[:2])) % 11}\n"
    for year in range(2018, 2022)
    for ahead in (1, 2)
    for day in ("03-31", "06-30", "09-30", "12-31")
)


@dataclass
class Job:
    """Commands that are run in order, in a folder that holds the project as `p`."""

    name: str
    source: Path | str  # A folder to copy, or the name of an example.
    commands: list[str]
    settings: dict[str, str] = field(default_factory=dict)  # Top-level keys of one line, to add or replace.
    files: dict[str, str] = field(default_factory=dict)


def jobs():
    run = ["run p"]
    for example in projects_in(CHECKOUT / "examples"):
        yield Job(f"example/{example.name}", example.name, run + ["check p"])
    for kind, folder in [
        ("case", CHECKOUT / "tests/cases"),
        ("shared-case", SHARED / "cases"),
        ("shared-project", SHARED / "projects"),
        ("fault", SHARED / "faults/numbers"),
    ]:
        for project in projects_in(folder):
            if project.name not in TOO_LARGE_FOR_THE_RELEASE:
                yield Job(f"{kind}/{project.name}", project, run)

    # The project of format 1 is small, and has nearly every method.
    small = CHECKOUT / "tests/format-1"
    out = ["run p --out out"]
    yield Job("format-1/run", small, out + ["check p"])
    yield Job("format-1/spanish", small, out, {"language": "es"})
    yield Job("format-1/simulated", small, out, {"uncertainty": "{ method: simulated, runs: 200 }"})
    yield Job("format-1/suppress-below", small, out, {"suppress-below": "10"})
    yield Job("format-1/average", small, out, {"measure": "average", "previous-edition": "results"})
    yield Job("format-1/backtest", small, ["backtest p --origins 2022-12-31 --horizon 12 --out out"])
    yield Job("format-1/track", small, ["track p/results p/later-counts.csv --out out"])
    yield Job("format-1/solve", small, [
        "solve p --scenario bill --change credit --vary stay --target 200 --date 2024-06-30",
    ])
    yield Job("format-1/explain", small, [
        f"explain p --id {person} --scenario tougher" for person in one_person_of_each_kind(small / "stays.csv")
    ])
    yield Job("format-1/export", small, ["export p --date 2023-12-31 --scenario tougher --seed 3"])
    yield Job("format-1/fan", small, ["fan editions.csv p/counts.csv"], files={"editions.csv": EDITIONS})

    yield Job("illinois/intervals", "illinois", ["run p --intervals"], {"horizon": "3 years", "sensitivity": "yes"})
    yield Job("illinois/blend", "illinois", run, {"horizon": "3 years", "headline": "blend", "language": "es"})
    yield Job("illinois/backtest", "illinois", ["backtest p --origins 2022-06-30 --horizon 12"])
    yield Job("illinois/track", "illinois", [
        "run p --format csv",
        "track p/results p/invented-stays.csv --out by-stays",
        "example illinois newer",
        "track p/results newer/muster.yaml --out by-project",
    ], {"origin": "2023-06-30", "horizon": "2 years"})
    yield Job("illinois/solve", "illinois", [
        "solve p --scenario credit --vary stay --target 42000 --date 2028-06-30",
    ], {"horizon": "4 years"})
    yield Job("illinois/init", "illinois", ["init p/invented-stays.csv --out drafted"])
    yield Job("england-wales/simulated", "england-wales", ["run p --format csv"],
              {"horizon": "1 year", "uncertainty": "{ method: simulated, runs: 100 }"})
    yield Job("colombia/forecast", "colombia", [
        "forecast p/invented-counts.csv --horizon 24",
        "forecast p/invented-counts.csv --by sex --total --model exponential --out forecast",
        "backtest p/invented-counts.csv --model exponential --out backtest",
    ])
    yield Job("schema", small, ["schema", "schema --format markdown", "example", "--help"])


def projects_in(folder):
    return sorted(path.parent for path in folder.glob("*/muster.yaml"))


def one_person_of_each_kind(stays):
    with stays.open(newline="", encoding="utf-8") as file:
        inside = (row for row in csv.DictReader(file) if row["Date In"] <= "2022-12-31" and not row["Date Out"])
        return sorted({row["kind"]: row["id"] for row in inside}.values())


# Running


def perform(job, tool, folder, release):
    """Leaves in `folder` each command's exit code and output, and the files that the commands wrote."""
    shutil.rmtree(folder, ignore_errors=True)
    work = folder / "files"
    work.mkdir(parents=True)
    if isinstance(job.source, Path):
        shutil.copytree(job.source, work / "p", copy_function=shutil.copyfile)
    else:
        # Both sides run the release's example, since that is the project that a user has kept.
        call(release, f"example {job.source} p", work, folder / "0-example")
    for name, text in job.files.items():
        (work / name).write_text(text, encoding="utf-8")
    if job.settings and (work / "p/muster.yaml").exists():
        apply_settings(job.settings, work / "p/muster.yaml")

    data = folder / "data"  # The shared projects read ../../data.
    data.symlink_to(SHARED / "data")
    for number, command in enumerate(job.commands, 1):
        call(tool, command, work, folder / f"{number}-{command.split()[0].lstrip('-')}")
    data.unlink()


def apply_settings(settings, project):
    kept = [line for line in project.read_text(encoding="utf-8").splitlines() if line.split(":")[0] not in settings]
    added = [f"{key}: {value}" for key, value in settings.items()]
    project.write_text("\n".join(kept + added) + "\n", encoding="utf-8")


def call(tool, command, work, record):
    with open(f"{record}.stdout", "wb") as stdout, open(f"{record}.stderr", "wb") as stderr:
        try:
            code = subprocess.run(
                ["dotnet", tool, *shlex.split(command)],
                cwd=work, stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr, timeout=SECONDS_FOR_A_COMMAND,
            ).returncode
        except subprocess.TimeoutExpired:
            code = "out of time"
    Path(f"{record}.exit").write_text(f"{code}\n")


def fingerprint(job, tool):
    """Changes when the job, its inputs or the tool change, so that stale outputs are not used."""
    digest = hashlib.sha256(repr((job.source, job.commands, job.settings, job.files)).encode())
    inputs = sorted(job.source.rglob("*")) if isinstance(job.source, Path) else []
    for path in inputs + sorted(tool.parent.glob("Muster*.dll")):
        if path.is_file():
            digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


# Comparing


def outputs(folder):
    """Every file by name, with a workbook as its parts. The folder's own path and a workbook's time are masked."""
    found = {}
    for path in sorted(path for path in folder.rglob("*") if path.is_file()):
        name = str(path.relative_to(folder)).removeprefix("files/")
        if path.suffix == ".xlsx" and zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as workbook:
                for part in workbook.namelist():
                    found[f"{name}!{part}"] = TIME_OF_WRITING.sub(rb"\1TIME", workbook.read(part))
        else:
            found[name] = path.read_bytes()
    return {name: content.replace(bytes(folder), b"JOB") for name, content in found.items()}


def differences(release, current):
    for name in sorted(release.keys() | current.keys()):
        if name not in current:
            yield f"{name}: only the release writes it"
        elif name not in release:
            yield f"{name}: the release does not write it"
        elif release[name] != current[name]:
            old, new = (side[name].decode("utf-8", "backslashreplace") for side in (release, current))
            yield f"{name}: {(name.endswith('.csv') and table_difference(old, new)) or text_difference(old, new)}"


def table_difference(old, new):
    """Describes the cells that differ, or gives None if the tables differ in shape or only in how they are written."""
    old_rows, new_rows = (list(csv.reader(io.StringIO(text))) for text in (old, new))
    if list(map(len, old_rows)) != list(map(len, new_rows)):
        return None
    cells = [
        (gap(was, now), line, column)
        for line, rows in enumerate(zip(old_rows, new_rows))
        for column, (was, now) in enumerate(zip(*rows))
        if was != now
    ]
    if not cells:
        return None
    size, line, column = max(cells, key=lambda cell: cell[0])
    heading = old_rows[0][column] if column < len(old_rows[0]) else f"column {column + 1}"
    return (
        f"{len(cells)} cell(s) differ, most ({'not a number' if size == float('inf') else f'by {size:.6g}'}) in"
        f" {heading}: {old_rows[line][column]!r} -> {new_rows[line][column]!r},"
        f" line {line + 1}: {','.join(old_rows[line])[:100]}"
    )


def gap(was, now):
    try:
        return abs(float(now) - float(was))
    except ValueError:
        return float("inf")


def text_difference(old, new):
    old_lines, new_lines = old.splitlines(keepends=True), new.splitlines(keepends=True)
    pairs = enumerate(itertools.zip_longest(old_lines, new_lines, fillvalue=""), 1)
    differing = [(line, was, now) for line, (was, now) in pairs if was != now]
    line, was, now = differing[0]
    start = max(0, len(os.path.commonprefix([was, now])) - 40)
    extent = (
        f"{len(differing)} line(s) differ" if len(old_lines) == len(new_lines)
        else f"{len(old_lines)} lines -> {len(new_lines)}"
    )
    return f"{extent}, first line {line}: {was[start:start + 140]!r} -> {now[start:start + 140]!r}"


def compare(job, options):
    name = job.name.replace("/", ".")
    release, current = options.outputs / "release" / name, options.outputs / "current" / name
    stamp, wanted = release.with_name(f"{name}.fingerprint"), fingerprint(job, options.release)
    if not (release.exists() and stamp.exists() and stamp.read_text() == wanted):
        stamp.unlink(missing_ok=True)
        perform(job, options.release, release, options.release)
        # Two tools that refuse a job alike would agree without having been compared.
        failed = [path.stem for path in sorted(release.glob("*.exit")) if path.read_text() != "0\n"]
        if failed:
            return [f"the release fails at {failed[0]}: see {release / failed[0]}.stderr"]
        stamp.write_text(wanted)
    perform(job, options.current, current, options.release)
    return list(differences(outputs(release), outputs(current)))


def main():
    def path(text):
        return Path(text).resolve()

    parser = argparse.ArgumentParser(prog=".ci/compare-with-release")
    parser.add_argument("words", nargs="*", help="run only the jobs whose names contain one of these")
    parser.add_argument("--list", action="store_true", help="print the names of the jobs")
    for name in ("--outputs", "--release", "--current"):
        parser.add_argument(name, type=path, help=argparse.SUPPRESS)
    options = parser.parse_args()

    every = list(jobs())
    for word in options.words:
        if not any(word in job.name for job in every):
            parser.error(f"no job's name contains {word!r}; --list prints the names")
    chosen = [job for job in every if not options.words or any(word in job.name for word in options.words)]
    if options.list:
        print("\n".join(job.name for job in chosen))
        return 0
    for tool in (options.release, options.current):
        if not (tool and tool.is_file()):
            parser.error(f"there is no tool at {tool}")
    if not SHARED.is_dir():
        if os.environ.get("CI") == "true":
            parser.error("../shared is absent")
        print("../shared is absent, so its projects, cases and faults are left out.", file=sys.stderr)

    started, differing = time.monotonic(), 0
    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        for job, lines in zip(chosen, pool.map(lambda job: compare(job, options), chosen)):
            differing += bool(lines)
            for line in lines:
                print(f"{job.name}: {line}", flush=True)
    print(f"{len(chosen) - differing} of {len(chosen)} jobs are the same ({time.monotonic() - started:.0f} s).")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
