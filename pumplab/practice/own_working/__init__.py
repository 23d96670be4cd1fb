"""A student's own lines: each is worked out with units, and marked by its value.

Read in this order: measures, parsing, sheet, phrases, reckoning, comparing, page, faults, marking,
work. The site's scripts of the same names follow these, and get their patterns and sheets as data.
"""
