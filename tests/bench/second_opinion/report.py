"""Prints contradictions as they come, and the counts at the end."""

from collections import Counter
from collections.abc import Iterable

from claims import Claim, Verdict
from driver import Opinion


def report(opinions: Iterable[Opinion]) -> bool:
    """True if nothing was contradicted."""
    counts: Counter[tuple[Claim, Verdict]] = Counter()
    for opinion in opinions:
        counts.update((finding.claim, finding.verdict) for finding in opinion.findings)
        if contradictions := [each for each in opinion.findings if each.verdict is Verdict.CONTRADICTED]:
            lines = [f"{opinion.shop}: {each.claim.value}: {each.detail}" for each in contradictions]
            print(*lines, *(f"    {command}" for command in opinion.commands), "", sep="\n", flush=True)

    print(f"{'claim':28}" + "".join(f"{verdict.value:>14}" for verdict in Verdict))
    for claim in Claim:
        print(f"{claim.value:28}" + "".join(f"{counts[claim, verdict]:14}" for verdict in Verdict))
    return not any(counts[claim, Verdict.CONTRADICTED] for claim in Claim)
