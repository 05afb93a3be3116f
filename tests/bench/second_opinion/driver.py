"""Examines one shop, keeps the evidence, and tells how to see it again."""

import json
import shlex
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from cadencia import Cadencia, Request
from cases import write_case
from claims import Finding, Verdict, examine
from project import NotModelledError


@dataclass(frozen=True)
class Opinion:
    shop: str
    findings: list[Finding]
    commands: list[str]


@dataclass(frozen=True)
class Driver:
    cadencia: Cadencia
    seconds: float
    keep: Path | None

    def on_seed(self, seed: int) -> Opinion:
        with TemporaryDirectory() as folder:
            file = Path(folder, f"seed-{seed}.cadencia")
            request = write_case(self.cadencia, seed, file)
            findings = examine(self.cadencia, file, request, self.seconds)
            commands = [self._again("--first-seed", str(seed), "--shops", "1")]
            if kept := self._keep(file, findings):
                commands.append(shlex.join([str(self.cadencia.program), *request.arguments(kept)]))
        return Opinion(f"seed {seed}", findings, commands)

    def on_file(self, request: Request, file: Path) -> Opinion:
        try:
            findings = examine(self.cadencia, file, request, self.seconds)
        except (NotModelledError, OSError, ValueError, KeyError) as error:
            raise NotModelledError(f"{file} cannot be modelled: {error}") from error
        self._keep(file, findings)
        options = f"--objective {','.join(request.objectives)} --iterations {request.iterations}"
        command = self._again("--files", str(file), *options.split(), "--first-seed", str(request.seed))
        return Opinion(str(file), findings, [command])

    def _again(self, *options: str) -> str:
        program = str(self.cadencia.program)
        return shlex.join(["python3", sys.argv[0], program, *options, "--seconds", f"{self.seconds:g}"])

    def _keep(self, file: Path, findings: list[Finding]) -> Path | None:
        """Saves the shop, and beside it the plans that speak against Cadência, in the form of a result."""
        against = [each for each in findings if each.verdict in (Verdict.CONTRADICTED, Verdict.MISSED)]
        if self.keep is None or not against:
            return None
        self.keep.mkdir(parents=True, exist_ok=True)
        kept = self.keep / file.name
        if kept.resolve() != file.resolve():
            shutil.copyfile(file, kept)
        if plans := [{"name": each.claim.value, **each.evidence} for each in against if each.evidence]:
            kept.with_suffix(".plans.json").write_text(json.dumps({"plans": plans}) + "\n", encoding="utf-8")
        return kept
