"""Lesson 2: system heads."""

DRAWINGS = ["system-heads", "pipe-schedules", "transfer-line", "moody-chart"]
EXPLORERS = ["moody", "grade-lines", "system-curve"]
EXERCISES = [
    "twice-the-flow",
    "a-smaller-pipe",
    "pump-moved-down",
    "heads-find-the-slip",
    "system-curve-find-the-slip",
    "velocity-find-the-slip",
    "lube-oil-line",
    "cast-iron-main",
    "evaporator-feed",
    "chilled-water-loop",
    "fire-nozzle",
    "mine-system-curve",
    "force-main-bore",
    "vineyard-system-curve",
    "fish-farm-energy-line",
    "venturi-grade-line",
]
