"""Judges the suspects of an error hunt, and keeps each function's worst inputs in worst.csv.

    go test ./internal/conformance -run Hunt -timeout 0 -hunt /tmp/suspects [-seed N] [-effort N]
    python3 testdata/hunt.py /tmp/suspects

A row is kept if it is the hunt's worst for vec or for scalar, so a fault fails the tests until it is
fixed. With no file, the script works out the kept rows again: use that after adding an input by hand.

A row of worst.csv is a function's name, and then a row as table.py describes it.
"""
import argparse
import collections
import dataclasses
import functools
import math
import pathlib
import signal
from collections.abc import Callable, Sequence
from typing import NamedTuple

from mpmath import mp

import discrete
from families import beta, counts, gamma, logs, noncentral, solvers
from generate import HERE, all_tables
from roots import Root, Scan, curve_through, refine
from sampling import FLOAT64, Real
from table import Args, Table, exact

WORST = HERE / "worst.csv"
PATIENCE = 3  # seconds for one suspect
TABLES = {table.name: table for table in all_tables()}


class NoVerdict(Exception):
    """The true value is too ill-determined, or too slow, to judge by."""


class Truth(NamedTuple):
    value: Real
    slack: Real

    def error(self, got: float) -> float:
        if got == FLOAT64.round(self.value) and (self.slack == 0 or math.isinf(got)):
            return 0
        if self.slack == 0 or not math.isfinite(got) or not mp.isfinite(self.value):
            return math.inf
        return float(abs(got - self.value) / FLOAT64.ulp(self.value) / max(1, self.slack))

    def row(self, table: Table, args: Args) -> str:
        known = dataclasses.replace(table, true_value=lambda *_: self.value,
                                    slack=exact if self.slack == 0 else lambda *_: self.slack)
        return f"{table.name},{known.row(args)}"


def solver_root(solver: solvers.Solver, args: Args, start: float) -> Root | None:
    named, names = dict(zip(solver.signature.split(), args)), solver.law.names.split()
    values = tuple(named.get(name, start) for name in names)
    curve = curve_through(solver.law.tails, values, solver.unknown)
    root = refine(curve, start, named["p"])
    is_scanned = solver.law.draw_scanned and names[solver.unknown].startswith("df")
    if not root or is_scanned and not Scan(curve).is_largest(named["p"], root):
        return None
    return solver.conditioned(root, values)


def quantile_root(law: noncentral.Noncentral, upper: bool, args: Args, start: float) -> Root | None:
    return refine(curve_through(law.tails, args, 0), start, args[0], upper)


def poisson_is_clear(upper: bool, p: float, mean: float) -> bool:
    k = gamma.poisson_quantile(upper, mp.mpf(p), mp.mpf(mean))
    return discrete.is_clear(gamma.poisson_tail(upper, mean), k, p, gamma.BOUND)


QUANTILES = {"Quantile": False, "InvSurvival": True}

# These need a start. Newton's method ends at the true root wherever that came from.
ROOTS: dict[str, Callable[[Args, float], Root | None]] = {
    **{solver.name: functools.partial(solver_root, solver) for solver in solvers.SOLVERS},
    **{f"{law.name}.{method}": functools.partial(quantile_root, law, upper)
       for law in (noncentral.CHI_SQUARED, noncentral.F, noncentral.T) for method, upper in QUANTILES.items()},
    **{f"{law.name}.{method}": functools.partial(law.root, upper)
       for law in logs.CONTINUOUS for method, upper in logs.INVERSES.items()},
}

# A discrete quantile has a verdict only where its probability is clear of a step.
CLEARANCES: dict[str, Callable[..., bool]] = {
    "Poisson": poisson_is_clear,
    "Binomial": beta.BINOMIAL_COUNTS.is_clear,
    "NegativeBinomial": beta.NEGATIVE_BINOMIAL_COUNTS.is_clear,
    **{law.name: functools.partial(counts.is_clear, law) for law in counts.LAWS},
}
IS_CLEAR = {f"{law}.{method}": functools.partial(is_clear, upper)
            for law, is_clear in CLEARANCES.items() for method, upper in QUANTILES.items()}
IS_CLEAR |= {f"{law.name}.{method}": functools.partial(law.is_clear, upper)
             for law in [*logs.DISCRETE, *counts.LAWS] for method, upper in logs.INVERSES.items()}


def truth_at(table: Table, args: Args, starts: Sequence[float]) -> Truth:
    if table.name in ROOTS:
        for start in starts:
            if start and math.isfinite(start) and (root := ROOTS[table.name](args, start)):
                return Truth(root.value, max(1, root.condition))
        raise NoVerdict
    if table.name in IS_CLEAR and not IS_CLEAR[table.name](*args):
        raise NoVerdict
    precise = [mp.mpf(arg) for arg in args]
    value = table.true_value(*precise)
    slack = 0 if table.slack is exact else max(1, table.slack(value, *precise))
    if slack > beta.WORST_CONDITION:
        raise NoVerdict
    return Truth(value, slack)


def give_up(*_: object) -> None:
    raise NoVerdict


def patient_truth_at(table: Table, args: Args, starts: Sequence[float]) -> Truth | None:
    """None also where the formulas do not apply, as at the end of a support."""
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(PATIENCE)
    try:
        return truth_at(table, args, starts)
    except (NoVerdict, ArithmeticError, ValueError):
        return None
    finally:
        signal.alarm(0)


def judge(table: Table, suspects: list[Args]) -> set[str]:
    """Reports on suspects, each the results of vec and scalar and then the arguments. Returns the worst rows."""
    verdicts = [(s, truth) for s in suspects if (truth := patient_truth_at(table, s[2:], s[:2]))]
    print(f"{table.name}: {len(verdicts)} of {len(suspects)} judged", flush=True)
    rows = set()
    for i, package in enumerate(("vec", "scalar") if verdicts else ()):
        suspect, truth = max(verdicts, key=lambda verdict: verdict[1].error(verdict[0][i]))
        if error := truth.error(suspect[i]):
            print(f"  {package} {error:.3g} ULP: {suspect[2:]} gives {suspect[i]}, true {mp.nstr(truth.value, 20)}")
            rows.add(truth.row(table, suspect[2:]))
    return rows


def worked_out_again(row: str) -> str:
    name, *fields = row.split(",")
    table = TABLES[name]
    *args, want = (table.format.round(float(field)) for field in fields[:-2])
    return truth_at(table, tuple(args), [want]).row(table, tuple(args))


def main() -> None:
    parser = argparse.ArgumentParser(description="Judges the suspects of an error hunt.")
    parser.add_argument("suspects", nargs="?", type=pathlib.Path, help="the file that TestHunt wrote")
    path = parser.parse_args().suspects

    mp.prec = 192
    rows = set(WORST.read_text().splitlines(keepends=True))
    if path:
        suspects = collections.defaultdict(list)
        for name, *numbers in map(str.split, path.read_text().splitlines()):
            suspects[name].append(tuple(map(float, numbers)))
        for name, found in suspects.items():
            rows |= judge(TABLES[name], found)
    else:
        rows = set(map(worked_out_again, rows))
    WORST.write_text("".join(sorted(rows)))


if __name__ == "__main__":
    main()
