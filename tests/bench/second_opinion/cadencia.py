"""Runs cadencia-cli."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

from project import Json

# Far more than a few hundred iterations take, so only a hang reaches it.
PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Request:
    """The options of one `solve`. Two objectives ask for a front."""

    objectives: tuple[str, ...]
    iterations: int
    seed: int

    def arguments(self, file: Path) -> list[str]:
        options = f"--iterations {self.iterations} --threads 1 --seed {self.seed} --json"
        return ["solve", str(file), "--objective", ",".join(self.objectives), *options.split()]


class CliError(Exception):
    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.pins_impossible = status == 1 and "the pins cannot be met" in message
        self.pins_unsolved = status == 1 and "no plan that keeps the pins was found" in message


@dataclass(frozen=True)
class Cadencia:
    program: Path

    def solve(self, file: Path, request: Request) -> Json:
        return self._run(request.arguments(file))

    def bounds(self, file: Path) -> Json:
        return self._run(["bounds", str(file), "--json"])

    def _run(self, arguments: list[str]) -> Json:
        command = [str(self.program.absolute()), *arguments]
        try:
            done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            raise CliError(f"{arguments[0]} did not end in {PATIENCE_SECONDS} s") from None
        if done.returncode != 0:
            message = f"{arguments[0]} exited with {done.returncode}: {done.stderr.strip()}"
            raise CliError(message, done.returncode)
        try:
            result: Json = json.loads(done.stdout)
        except json.JSONDecodeError as error:
            raise CliError(f"{arguments[0]} printed no JSON: {error}") from None
        return result
