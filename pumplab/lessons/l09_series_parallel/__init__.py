"""Lesson 9: pumps in series and parallel."""

DRAWINGS = ["two-layouts", "adding-curves", "series-or-parallel", "top-of-the-droop"]
EXPLORERS = ["count-and-layout", "unlike-pumps"]
EXERCISES = [
    "second-pump-in-parallel",
    "weak-pump-in-parallel",
    "weak-pump-in-series",
    "last-pump-running",
    "parallel-find-the-slip",
    "two-reservoirs",
    "borehole-stages",
    "refinery-pump-trip",
    "dry-dock-count",
    "district-heating-pair",
    "tidal-outfall-pair",
    "wildfire-booster",
    "pipeline-series-curve",
    "car-wash-parallel-curve",
    "flood-unlike-curve",
]
