"""Lesson 5: inside the impeller: Euler's equation."""

DRAWINGS = [
    "impeller-and-volute",
    "speed-into-pressure",
    "swirl-and-torque",
    "outlet-triangle",
    "blade-shapes",
]
EXPLORERS = ["spinning-liquid", "velocity-triangles", "ideal-and-real-head"]
EXERCISES = [
    "slurry-tip-speed",
    "impeller-torque",
    "unprimed-pump",
    "rpm-for-omega",
    "head-and-density",
    "backward-blades-more-flow",
    "impeller-slip-and-power",
    "euler-find-the-slip",
    "cooling-tower-impeller",
    "waterworks-shock-free",
    "brine-blade-angle",
    "test-stand-slip",
    "dairy-outlet-triangle",
    "condenser-inlet-triangle",
    "mine-slip-triangle",
]
