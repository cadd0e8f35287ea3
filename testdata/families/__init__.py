"""One module for each family of functions, with its reference tables in TABLES."""
