"""Lesson 8: the affinity laws."""

DRAWINGS = ["similar-triangles", "curves-collapse", "speed-for-a-duty", "specific-speed-shapes"]
EXPLORERS = ["speed-and-lift", "trim-or-scale", "impeller-for-a-duty"]
EXERCISES = [
    "chart-and-speed",
    "bottling-line-export",
    "sugar-mill-part-speed",
    "hotel-booster-speed",
    "tank-farm-trim",
    "half-speed-with-lift",
    "ten-percent-trim",
    "affinity-find-the-slip",
    "faster-npsh-find-the-slip",
    "slower-motor-find-the-slip",
    "specific-speed-when-faster",
    "polder-pump-model",
    "desalination-stages",
    "hatchery-similar-pump",
    "chiller-slower-curve",
]
