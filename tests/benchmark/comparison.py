"""Runs paratab beside intuitR and CEGARBox, and then has it certify and prove what it found valid."""

import argparse
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

import problem_sets
import provers
from measuring import heading, limited, row, saved
from harness import PARATAB
from problem_sets import Problem
from provers import Answer, Prover

LIMIT = 2
# Under the same limit, a slow certificate for a slow verdict would look cheap.
PROOF_LIMIT = 10
# Below this many seconds, a time is mostly that of starting a process.
NOTICEABLE = 0.05
MORE_LINES = 2_000_000


class Contest(NamedTuple):
    name: str
    logic: str
    peer: Prover
    problems: Iterable[Problem]
    grows_harder: bool = True


class Proofs(NamedTuple):
    certificate: Answer
    fits_default: bool
    fits_more: bool


class Outcome(NamedTuple):
    family: str
    ours: Answer
    theirs: Answer
    proofs: Proofs | None


def add_options(parser: argparse.ArgumentParser) -> None:
    def existing(text: str) -> Path:
        if not Path(text).exists():
            raise argparse.ArgumentTypeError(f"{text} does not exist")
        return Path(text).absolute()

    group = parser.add_argument_group("options of the part 'peers'")
    group.add_argument("--intuitr", type=existing, metavar="PATH", help="the program intuitR")
    group.add_argument("--cegarbox", type=existing, metavar="PATH", help="the program CEGARBox")
    group.add_argument("--iltp", type=existing, metavar="FOLDER", help="the ILTP library")
    group.add_argument("--lwb", type=existing, metavar="FOLDER", help="the folder that holds LWB's fmls_k, fmls_kt and fmls_s4")
    group.add_argument("--only", default="", metavar="PATTERN", help="run the problems whose name, such as 'LWB, K/k_d4_p/3', has a match")


def contests(options: argparse.Namespace) -> Iterator[Contest]:
    def has(sets: str, *needs: str) -> bool:
        missing = [f"--{need}" for need in needs if getattr(options, need) is None]
        if missing:
            print(f"\nSkipped {sets}: give {' and '.join(missing)}.")
        return not missing

    cegarbox = {logic: provers.cegarbox(options.cegarbox, logic) for logic in provers.CEGARBOX_FRAMES}
    if has("ILTP", "iltp", "intuitr"):
        yield Contest("ILTP", "IPL", provers.intuitr(options.intuitr), problem_sets.iltp(options.iltp))
        yield Contest("ILTP, shuffled", "IPL", provers.intuitr(options.intuitr), problem_sets.shuffled_iltp(options.iltp))
    if has("ILTP in S4", "iltp", "cegarbox"):
        yield Contest("ILTP in S4", "S4", cegarbox["S4"], problem_sets.iltp_in_s4(options.iltp))
    if has("LWB", "lwb", "cegarbox"):
        for logic, peer in cegarbox.items():
            yield Contest(f"LWB, {logic}", logic, peer, problem_sets.lwb(options.lwb, logic))
            yield Contest(f"LWB, {logic}, shuffled", logic, peer, problem_sets.shuffled_lwb(options.lwb, logic))
    if has("random 3-CNF", "cegarbox"):
        for logic, peer in cegarbox.items():
            # More clauses can make a random set easier.
            yield Contest(f"Random 3-CNF, {logic}", logic, peer, problem_sets.random_cnf(logic), grows_harder=False)


def proofs_of(name: str, path: Path, logic: str) -> Proofs:
    def is_proved(*options: str) -> bool:
        run = limited(PARATAB, "prove", "--logic", logic, "--jobs", "1", "--rules", "compact", "--lemmas", "--format", "json",
                      "--timeout", str(PROOF_LIMIT), "--expect", "valid", *options, "--file", path, limit=3 * PROOF_LIMIT)
        assert run.status not in (1, 2, 4), f"On {name}, prove ended with status {run.status}."
        return run.status == 0 and '"tableau":' in run.output

    certificate = provers.paratab(logic, "--certify").ask(path, PROOF_LIMIT)
    assert certificate.is_valid is not False, f"On {name}, --certify contradicts decide."
    fits_default = is_proved()
    return Proofs(certificate, fits_default, fits_default or is_proved("--max-lines", str(MORE_LINES)))


def outcomes_of(contest: Contest, only: str, notes: list[str]) -> Iterator[Outcome]:
    ours = provers.paratab(contest.logic)
    timeouts: Counter[tuple[str, str]] = Counter()

    def answer(prover: Prover, family: str, path: Path) -> Answer:
        key = prover.name, family
        if contest.grows_harder and timeouts[key] >= 2:
            return Answer(float(LIMIT), None)
        found = prover.ask(path, LIMIT)
        timeouts[key] = timeouts[key] + 1 if found.is_valid is None and not found.fault else 0
        return found

    for problem in contest.problems:
        name = f"{contest.name}/{problem.family}/{problem.size}"
        if not re.search(only, name):
            continue
        suffix = ".p" if contest.logic == "IPL" else ".txt"
        path = saved(problem.for_paratab, "ours" + suffix)
        mine, theirs = answer(ours, problem.family, path), answer(contest.peer, problem.family, saved(problem.for_peer, "theirs" + suffix))
        assert len({problem.is_valid, mine.is_valid, theirs.is_valid} - {None}) <= 1, \
            f"Is {name} valid? Its status says {problem.is_valid}, paratab {mine.is_valid}, and {contest.peer.name} {theirs.is_valid}."
        proofs = proofs_of(name, path, contest.logic) if mine.is_valid else None
        notes += [f"{name}: {each.fault}." for each in (mine, theirs, proofs and proofs.certificate) if each and each.fault]
        yield Outcome(problem.family, mine, theirs, proofs)


def noticeable(pairs: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    return [pair for pair in pairs if max(pair) >= NOTICEABLE]


def mean_ratio(pairs: list[tuple[float, float]]) -> float | None:
    # The system may report no time at all for a very short run.
    return geometric_mean(max(first, 1e-4) / max(second, 1e-4) for first, second in pairs) if pairs else None


def speed_row(contest: Contest, outcomes: list[Outcome]) -> None:
    def times(chosen: Iterable[Outcome]) -> list[tuple[float, float]]:
        return noticeable((each.theirs.seconds, each.ours.seconds) for each in chosen)

    speeds = {family: mean_ratio(times(each for each in outcomes if each.family == family)) for family in {each.family for each in outcomes}}
    behind = sorted((speed, family) for family, speed in speeds.items() if speed is not None and speed < 1)
    row(contest.name, contest.peer.name, len(outcomes), sum(each.ours.is_valid is not None for each in outcomes),
        sum(each.theirs.is_valid is not None for each in outcomes), len(times(outcomes)), mean_ratio(times(outcomes)) or "",
        ", ".join(f"`{family}` {speed:.3g}" for speed, family in behind) or "none")


def proof_row(name: str, outcomes: list[Outcome]) -> None:
    proofs = [each.proofs for each in outcomes if each.proofs]
    times = [(each.proofs.certificate.seconds, each.ours.seconds) for each in outcomes if each.proofs]
    row(name, len(proofs), sum(each.certificate.is_valid is True for each in proofs), mean_ratio(noticeable(times)) or "", mean_ratio(times) or "",
        sum(each.fits_default for each in proofs), sum(each.fits_more for each in proofs))


def peers(options: argparse.Namespace) -> None:
    chosen = list(contests(options))
    if not chosen:
        return
    results: dict[str, list[Outcome]] = {}
    notes: list[str] = []
    heading("Set", "Peer", "Problems", "paratab solves", "The peer solves", "50 ms or more", "Speed", "Families behind")
    for contest in chosen:
        if outcomes := list(outcomes_of(contest, options.only, notes)):
            results[contest.name] = outcomes
            speed_row(contest, outcomes)
        elif not options.only:
            notes.append(f"{contest.name}: the folder holds none of its problems.")
    heading("Set", "Found valid", "Certified", "--certify / decide, 50 ms or more", "Over all", "Proofs", f"Proofs within {MORE_LINES:,} lines")
    for name, outcomes in results.items():
        proof_row(name, outcomes)
    if notes:
        print("", *(f"- {note}" for note in notes), sep="\n")
