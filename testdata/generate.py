"""Writes the reference tables, one for each function, to testdata/tables.

Run it with a Python that has mpmath. With no pattern it writes every table:

    python3 testdata/generate.py [REGEX]

The output is deterministic. Each module in families/ lists its tables in TABLES;
table.py describes the file format, and hunt.py adds the worst inputs that a search has found.
"""
import argparse
import importlib
import pathlib
import re

from mpmath import mp

from table import Table

HERE = pathlib.Path(__file__).resolve().parent


def all_tables() -> list[Table]:
    modules = sorted(path.stem for path in (HERE / "families").glob("[!_]*.py"))
    return [table for name in modules for table in importlib.import_module(f"families.{name}").TABLES]


def main() -> None:
    parser = argparse.ArgumentParser(description="Writes the reference tables.")
    parser.add_argument("pattern", nargs="?", default="", help="a regular expression over function names")
    pattern = parser.parse_args().pattern

    mp.prec = 192
    tables = [table for table in all_tables() if re.search(pattern, table.name)]
    if not tables:
        parser.error(f"no function matches {pattern!r}")
    (HERE / "tables").mkdir(exist_ok=True)
    for table in tables:
        rows = table.write(HERE / "tables" / f"{table.name}.csv.gz")
        print(f"{table.name}: {rows} rows", flush=True)


if __name__ == "__main__":
    main()
