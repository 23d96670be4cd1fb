"""Lesson 3: cavitation and NPSH."""

DRAWINGS = ["vapor-pressure", "cavitation", "suction-side", "npsh-required"]
EXPLORERS = ["suction-line", "npsh-margin"]
EXERCISES = [
    "hot-tank-npsh",
    "hot-tank-lift",
    "open-sump-cavitation",
    "petroleum-transfer",
    "reflux-drum",
    "mountain-irrigation",
    "dairy-suction-gauge",
    "quarry-flow-limit",
    "pumps-pull",
    "npsh-more-flow",
    "boiling-tank-pressure",
    "npsh-find-the-slip",
    "npsh-gauge-reads-zero",
    "npsh-sign-of-a-lift",
    "laundry-npsh-curve",
]
