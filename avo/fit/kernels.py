"""Writes every file in coeff/. It needs mpmath: python3 fit/kernels.py [FAMILY ...]"""
import sys

import beta
import counts
import elementary
import gamma
import kolmogorov
import noncentral
import normal
import normal32

FAMILIES = {"elementary": elementary, "normal": normal, "normal32": normal32, "gamma": gamma, "beta": beta,
            "counts": counts, "noncentral": noncentral, "kolmogorov": kolmogorov}

if __name__ == "__main__":
    for name in sys.argv[1:] or FAMILIES:
        FAMILIES[name].write_all()
