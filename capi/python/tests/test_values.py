"""Every function gives vec's bits under each of its names, and raises no flag."""

import numpy as np
import pytest
import scipy.special
import scipy.stats

import ogive
from support import RECORDS, assert_same_bits, narrow, needs_vec

pytestmark = needs_vec


def test_the_names_are_the_catalogues() -> None:
    assert set(ogive.__all__) == {name for record in RECORDS.values() for name in record.names}


def test_vecs_bits_in_float64() -> None:
    for record in RECORDS.values():
        for name in record.names:
            with np.errstate(all="raise"):
                got = getattr(ogive, name)(*record.inputs)
            assert_same_bits(got, record.results, name)


def test_float32_is_rounded_once() -> None:
    for name, record in RECORDS.items():
        inputs = [narrow(column) for column in record.inputs]
        with np.errstate(all="raise"):
            got = record.ufunc(*inputs)
        assert_same_bits(got, narrow(record.of_rounded), name)


def test_vecs_bits_on_python_scalars() -> None:
    for name, record in RECORDS.items():
        for row in 0, 1, *range(-20, 0):
            with np.errstate(all="raise"):
                got = record.ufunc(*(float(column[row]) for column in record.inputs))
            assert isinstance(got, np.floating)
            assert_same_bits(got, record.results[row], name)


@pytest.mark.parametrize("name", sorted(set(ogive.__all__) & set(scipy.special.__all__)))
def test_a_name_means_what_it_does_in_scipy_special(name: str) -> None:
    record = next(record for record in RECORDS.values() if name in record.names)
    inputs = [column[:40] for column in record.inputs]
    if name in ("bdtr", "bdtrc", "bdtri", "nbdtr", "nbdtrc", "nbdtri", "pdtri"):  # SciPy truncates their counts
        inputs = [np.ceil(column).astype(int) for column in inputs[:-1]] + inputs[-1:]
    ours, theirs = getattr(ogive, name)(*inputs), getattr(scipy.special, name)(*inputs)
    # SciPy gives NaN for a count beyond the support, and its solvers may return a search limit.
    solved = ~np.isnan(theirs) & ~np.isin(theirs, (1e-100, 1e100))
    agree = np.isclose(ours[solved], theirs[solved], rtol=1e-3, atol=1e-7)
    assert agree.mean() > 0.9  # SciPy may find another of several roots


def test_a_method_means_what_it_does_in_scipy_stats() -> None:
    assert ogive.t_sf(2., 10.) == pytest.approx(scipy.stats.t.sf(2, 10), rel=1e-12)
    assert ogive.norm_ppf(0.1, 3., 2.) == pytest.approx(scipy.stats.norm.ppf(0.1, 3, 2), rel=1e-12)
    assert ogive.binom_ppf(0.3, 50, 0.2) == scipy.stats.binom.ppf(0.3, 50, 0.2)
    assert ogive.ncx2_logpdf(9., 3., 5.) == pytest.approx(scipy.stats.ncx2.logpdf(9, 3, 5), rel=1e-12)
    assert ogive.chi2_ilogccdf(np.log(0.01), 3.) == pytest.approx(scipy.stats.chi2.isf(0.01, 3), rel=1e-12)
