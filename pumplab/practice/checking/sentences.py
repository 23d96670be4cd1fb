"""The checker's own sentences. The exported site's checker gets them as data."""

import math

SENTENCES = {
    # Reading an answer.
    "no unit": 'Give the unit too, as in "{example}".',
    "wrong dimension": "That is {given}, but this asks for {wanted}. {advice}",
    "other kind": "another kind of quantity",
    "head or pressure": "Head and pressure are linked by P = ρgH.",
    "follow the units": "Write the unit beside each number, and see where the units stop agreeing.",
    "gauge for absolute": "That is marked as {datum}, but this asks for {wanted}.",
    "right": "Right.",
    "nearly": "Right. More exactly, {exact}.",
    "nearer a mistake": "Close enough to count, but check your method. {cause} The exact answer "
    "is {exact}.",
    "nearer": "Your number is nearer to what you would get if {words}.",
    # Slips that show in the answer itself, each under the slip's name.
    "sign": "The size is right but the sign is not. Check the sign of each term.",
    "comma": "Your comma was read as a thousands separator. Use a decimal point.",
    "power of ten": "The digits are right, but the value is {times} times too {size}. "
    "Check the prefixes and conversions, and the unit that you typed.",
    "wrong unit": "You would get this if your number is in {unit}. Check the unit that you typed.",
    "square root left out": "Losses go as Q². Is a square root missing?",
    "ratio upside down": "Is your ratio upside down? Ask what is divided by what.",
    # How far off it is.
    "gap": "About {amount} too {way}.",
    "off": "Too {way}.",
    "off, no steps": "Too {way}. Go through it again with a unit on every number.",
    "close": "Close, but a little too {way}.",
    "rounded down": "A little too low. This is the least that will do, so round it up, not down.",
    # Its cause.
    "follows": "Your {this} is right for your {that}, so the mistake is earlier.",
    "magnified": "Your {this} is right for your {that}. But that value is a little off, and the "
    "error grows here.",
    "cause": "You would get this if {words}.",
    "other cause": "You would also get it if {words}.",
    "in line": "{words}, in the line for {what}",
    "other slip": "Another mistake gives much the same number.",
}

FACTORS = (
    (
        math.tau,
        "factor of 2π",
        "Off by a factor of 2π: are turns and radians mixed? One turn is 2π radians. A quantity in "
        "rpm already holds that 2π, so do not multiply by it again.",
    ),
    (60, "factor of 60", "Off by a factor of 60: are seconds, minutes and hours mixed?"),
    (3600, "factor of 3600", "Off by a factor of 3600: are seconds and hours mixed?"),
    (9.80665, "factor of g", "Off by a factor of about 9.8: is a g missing, or there twice?"),
    (32.174, "factor of g", "Off by a factor of about 32.2: are mass and weight mixed?"),
    (144, "factor of 144", "Off by a factor of 144: are square inches and square feet mixed?"),
)
"""The usual factors by which an answer is out, each with its slip's name and message."""


def say(name: str, **values: object) -> str:
    """A sentence with its gaps filled."""
    return SENTENCES[name].format_map(values)
