"""The special values that distributions share: bad parameters, and the ends of a support."""
import dataclasses
import itertools
from math import inf, nan

from sampling import BELOW_ONE, HUGE, TINY
from table import Args

NOT_POSITIVE = [nan, inf, -inf, 0.0, -0.0, -1]
NOT_DEGREES = [d for d in NOT_POSITIVE if d != inf]  # where +∞ gives a limit
NOT_PROBABILITIES: list[Args] = [(p, nan) for p in (-TINY, -0.5, 1 + 2 ** -52, inf, -inf)]
SOME_POSITIVE = [TINY, 0.3, 1, 2.5, 1e4, HUGE]

# For a variable on [0, ∞): the results below the support and at +∞.
LIMITS = {"CDF": (0, 1), "Survival": (1, 0), "LogCDF": (-inf, 0), "LogSurvival": (0, -inf),
          "Prob": (0, 0), "LogProb": (-inf, -inf)}
ENDS: dict[str, list[Args]] = {"Quantile": [(0.0, 0), (-0.0, 0), (1, inf)],
                               "InvSurvival": [(0.0, inf), (-0.0, inf), (1, 0)]}


@dataclasses.dataclass(frozen=True)
class Parameters:
    good: list[Args]
    bad: list[Args]

    def special(self, cases: list[Args]) -> list[Args]:
        """Each (argument, result) under the good parameters, and NaN under the bad ones."""
        cases = cases + [(nan, nan)]
        rows: list[Args] = [(x, *fields, want) for x, want in cases for fields in self.good]
        return rows + [(x, *fields, nan) for x in [0.5] + [x for x, _ in cases] for fields in self.bad]


def outside_support(method: str) -> list[Args]:
    if method in ENDS:
        return ENDS[method] + NOT_PROBABILITIES
    below, above = LIMITS[method]
    return [*((x, below) for x in (-inf, -HUGE, -1, -0.5, -TINY)), (inf, above)]


def continuous_special(method: str, parameters: Parameters, exponential: float) -> list[Args]:
    """exponential is the first parameter's value at which the density at 0 is neither 0 nor infinite."""
    rows = parameters.special(outside_support(method))
    for zero, fields in itertools.product((0.0, -0.0), parameters.good if method in LIMITS else []):
        if "Prob" not in method or fields[0] > exponential:
            rows.append((zero, *fields, LIMITS[method][0]))
        elif fields[0] < exponential:
            rows.append((zero, *fields, inf))
    return rows


def point_mass(method: str, at: float, top: float) -> list[Args]:
    """A tail or a quantile of a limit with all its mass at one end of [0, top], whose ends keep their usual values."""
    inside = [TINY, 0.3, BELOW_ONE]
    if method in ENDS:
        return [*((p, min(x, top)) for p, x in ENDS[method]), *((p, at) for p in inside), *NOT_PROBABILITIES]
    below, above = LIMITS[method]
    outside = [-TINY, -inf] + ([2 * top, inf] if top < inf else [])
    return [(0.0, below), (top, above), *((x, below if at else above) for x in inside), *((x, nan) for x in outside)]
