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
    "otherwise": "Right, but counted in another way. Here it is {exact}.",
    # Where it is, if the student did not work out what was asked for.
    "among": "The mistake is {lines}.",
    "if not, among": "If that is not the cause, the mistake is {lines}.",
    "one of": "in the line for {lines}",
    "on the way": "in one of the lines that lead to {what}",
    "other ways": "To find it, type your own working, or give any other value that you have.",
    # A line of the student's own working that cannot be worked out.
    "long working": "That is too long. Keep your working to {lines} lines and {characters} characters.",
    "long line": "This line is too long. Split it into several.",
    "deep": "This line has too many brackets or signs within each other. Split it into several.",
    "unexpected": "Cannot read this from “{text}” on. Write a line like u = Q / A.",
    "unfinished": "Something is missing at the end of this line.",
    "unclosed": "A bracket is not closed.",
    "one argument": "Give {text} two values, with a comma and a space between them.",
    "unknown name": "“{text}” is no unit, no given and none of your earlier names. Give it a value first.",
    "no value yet": "{text} has no value yet. Work it out in an earlier line.",
    "no value": "This has no value. Is there a division by zero, a negative under a root, or a huge power?",
    # One that is neither right nor wrong.
    "noted": "Not worked out. To have a value checked, write it as name = value.",
    "for later": "Not worked out, since {text} has no value yet.",
    "own line": "Your own line. There is nothing to compare it with.",
    "agrees": "This agrees with {what}.",
    "rests on": "This rests on line {line}, which is wrong.",
    "sides differ": "The last value was used. The formula before it does not seem to give that value.",
    "other meaning": "Taken as your own line. In this exercise, {symbol} is {what}, which has another value.",
    "replaced": "Taken as a trial, since a later line replaces it.",
    "trial": "Taken as a trial. It is not the final value, so go on until it stops changing.",
    "for a trial": "This goes with your trial value.",
    # One that is right, or wrong.
    "right line": "Right: {what}.",
    "close line": "Close enough to count, but check your method.",
    "follows line": "This follows from line {line}, so the mistake is earlier.",
    "wrong line": "This is too {way} for {what}.",
    "or other meaning": "If your {symbol} is something else, go on: your next lines will show that.",
    "false equation": "This equation does not hold for the true value of {what}.",
    "miscopied": "This is not the value that is given for {what}. Check the number and the conversion.",
    "arithmetic": "Your formula is right, but it does not give this result. Work it out again.",
    "unlike terms": "These terms cannot be added: one is {one}, and another is {other}.",
    "other dimension": "This comes out {given}, but {symbol} is {wanted}. Follow the units through.",
    "in unit": "in {unit}",
    "no dimension": "as a pure number",
    "or earlier": "The mistake may also be in line {lines}.",
    "named": "{what} ({symbol})",
    "stands for": "You have {number} in place of {given}.",
    "never used": "You never used {givens}.",
    "wrong direction": "The effect of {given} is in the wrong direction.",
    "if answer": "If you mean this as {what}, it is not right yet.",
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
