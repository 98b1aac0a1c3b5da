"""Runs the real `cairn` and `bench/run` commands, and reads what they print.

CAIRN_GRAPH names a DIMACS graph, and CAIRN_COORDINATES its coordinates. Without
them, the notebooks take NY-t and BAY-d from ../shared/data.
"""

import io
import json
import os
import subprocess
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared" / "data"
_scratch = tempfile.TemporaryDirectory(prefix="cairn-")
WORK = Path(_scratch.name)

plt.rcParams.update({"figure.figsize": (9, 3.2), "figure.dpi": 80, "figure.autolayout": True})
pd.set_option("display.precision", 2)


def run(command: str, *arguments: object) -> str:
    """Runs one of the project's commands, and returns its output."""
    done = subprocess.run(
        [ROOT / command, *map(str, arguments)], capture_output=True, text=True, check=False
    )
    if done.returncode != 0:
        raise RuntimeError(f"{command} ended with status {done.returncode}:\n{done.stderr}")
    return done.stdout


def spark(program: str, *arguments: object) -> None:
    """Runs a Spark program of one Java file on this machine, with the command's own Spark."""
    target = ROOT / "cli" / "target"
    jars = f"{target / 'cairn-cli.jar'}:{(target / 'build.classpath').read_text()}"
    settings = ["master=local[*]", "driver.host=127.0.0.1", "ui.enabled=false"]
    java = ["java", f"@{ROOT}/config/spark.jvm-options", *(f"-Dspark.{s}" for s in settings)]
    command = [*java, "-cp", jars, str(ROOT / program), *map(str, arguments)]
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)


def table(command: str, *arguments: object) -> pd.DataFrame:
    return pd.read_csv(io.StringIO(run(command, *arguments)))


@dataclass(frozen=True)
class Graph:
    name: str
    file: Path
    coordinates: Path | None
    answers: Path | None = None

    def inputs(self) -> list[object]:
        return [self.file, "--coordinates", self.coordinates] if self.coordinates else [self.file]

    @cache
    def pairs(self, kind: str = "rand") -> Path:
        """Returns a file of `rand` or `local` pairs with their costs."""
        if self.answers:
            return self.answers / f"{self.name}.{kind}.csv"
        file = WORK / f"{self.name}.{kind}.csv"
        file.write_text(run("bench/run", "pairs", self.file, f"--local={kind == 'local'}"))
        return file

    @cache
    def build(self, select: str, landmarks: int) -> dict[str, Any]:
        """Returns the report of a build. Its field `map` is the file."""
        out = WORK / f"{self.name}-{select}-{landmarks}.cairn"
        options = ["--select", select, "--landmarks", landmarks, "--out", out, "--json"]
        report: dict[str, Any] = json.loads(run("cairn", "build", *self.inputs(), *options))
        return report

    @cache
    def route(self, select: str, landmarks: int, kind: str, *options: object) -> pd.DataFrame:
        """Answers every pair from a cold cache, and refuses a wrong cost."""
        pairs = self.pairs(kind)
        file = self.build(select, landmarks)["map"]
        rows = table("cairn", "route", file, "--pairs", pairs, "--cold", *options)
        if not rows.cost.equals(pd.read_csv(pairs).cost):
            raise RuntimeError(f"a wrong cost on {self.name}, with {options}")
        return rows


def graphs() -> list[Graph]:
    if "CAIRN_GRAPH" in os.environ:
        file = Path(os.environ["CAIRN_GRAPH"])
        coordinates = os.environ.get("CAIRN_COORDINATES")
        return [Graph(file.name, file, Path(coordinates) if coordinates else None)]
    dimacs, answers = SHARED / "dimacs", SHARED / "answers"
    if not dimacs.exists():
        raise RuntimeError("../shared/data is not there; set CAIRN_GRAPH to a .gr file")
    return [
        Graph("NY-t", dimacs / "USA-road-t.NY.gr.gz", dimacs / "USA-road-d.NY.co.gz", answers),
        Graph("BAY-d", dimacs / "USA-road-d.BAY.gr.gz", dimacs / "USA-road-d.BAY.co.gz", answers),
    ]
