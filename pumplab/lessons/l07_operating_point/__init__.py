"""Lesson 7: the operating point."""

DRAWINGS = [
    "surplus-and-shortfall",
    "cast-iron-plant",
    "drifting-point",
    "no-crossing",
    "ballast-pump-chart",
]
EXPLORERS = ["operating-point", "drooping-curve"]
EXERCISES = [
    "plaza-fountain",
    "cast-iron-line",
    "ballast-pump-crossing",
    "paper-mill-throttle",
    "aging-raw-water-main",
    "solvent-tank-drawdown",
    "snowmaking-droop",
    "pump-sets-the-flow",
    "throttling-moves-which-curve",
    "drooping-restart",
    "less-flow-more-head",
    "crossing-find-the-slip",
    "quarry-operating-point",
    "dye-works-valve-curve",
    "fuel-depot-level-curve",
]
