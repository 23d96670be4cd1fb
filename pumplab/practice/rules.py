"""Every threshold by which answers are judged and explained. The site's checker gets them as data.

A share is a fraction of a value. A band is how far an answer may be off and still be right. A step's
rounding is how far it is typically off when each line before it is written down to three figures.
"""

# What is right.
TOLERANCE = 0.02  # Working to three figures, with g = 9.8, stays inside this share.
TEMPERATURE_SCALE = 50.0  # In kelvins. A share of the temperature itself would be several degrees.
ROUNDED_DOWN = 0.005  # A least value may be short only by the rounding of its third figure.
PAPER = 0.0012  # The typical share by which a value is off when it is written to three figures.
STEP_ROUNDINGS = 4.0  # A step that is a small difference may be off by so many times its rounding.

# Reading what was typed.
FINE_FIGURES = 3  # "20 m" is taken as 20.0 m, since people drop the zeros at the end.
COARSE_FIGURES = 2  # But it may have been rounded to two figures.
COARSE_MOST = 0.012  # Nobody rounds a result by a greater share than this.
BARE_PERCENT = 1.5  # A fraction above this that has no unit may be a percentage,
BARE_PERCENT_TIMES = 10.0  # and is read as one if it is also so many times the answer.

# Slips that show in the answer itself.
NEAR_MISS = 3.0  # An answer within so many bands is called close.
REREAD_CHART = 3.0  # A miss within so many fair chart readings may be a poor reading.
KEEP_FIGURES = 12.0  # A miss within so many roundings may come from keeping only two figures.
WRONG_UNIT = 0.006  # The right number beside a wrong unit must be right to three figures.
WHOLE_POWER = 0.01  # In decades. A wrong unit this near a power of ten is told as a power of ten.
SOLVER_SLIP = 0.005  # A count must be exact, but a slip in it is still rounded by this share.
PLAIN_SLIP = 0.02  # With no steps, a square or a reciprocal of the answer must match this closely.
NEAR_ONE = 0.2  # A number this near to 1 is too like its square to show a missing root.
GIVES_AWAY = 0.02  # The size of an error is not told if it is within this share of a hidden value.

# How likely a slip is, beside 1 for an author's slip that leaves something out.
AUTHORED_WEIGHT = 0.85  # Any other wrong idea is a little less common.
OVERDONE_WEIGHT = 0.65  # People add a step less often than they forget one.
ONE_PLACE_WEIGHT = 0.45  # A slip is more often made everywhere than in one of its places.
PAIRED_FROM = 0.5  # Only slips of at least this weight are paired,
MOST_PAIRED = 24  # and only so many, since their pairs must be worked out within one check.

# How far from its exact value a slip typically lands, beside the rounding of its own lines.
CAREFUL_SPREAD = 0.0003  # The share for a student who keeps four figures, and takes g as 9.81.
PAPER_SPREAD = 0.0025  # The share for one who rounds conversions and lines that we do not have.
CHART_SPREAD = 0.25  # The share of a fair chart reading, which is the worst that is allowed.
SCALED_DOUBT = 0.02  # A wrong factor scales rounding and reading, but not past this share.
MOST_SPREADS = 3.0  # Another value rules a slip out if it is so many spreads from where that leads.
VISIBLE = 0.7  # A slip that moves a value by fewer bands than this cannot be why it is wrong.

# Which slips are told, so that few random numbers get a cause.
# Most real slips are among an author's, fewer are generated ones, and fewer still are pairs.
RANK_WEIGHTS = (1.0, 0.36, 0.085)
RANDOM_RATIOS = (0.3, 3.0)  # Most guesses, and slips that we do not know, lie in this range.
FAR_GUESSES = 0.02  # Outside it they are this dense, for each share of width, so a match says more.
LEAST_ODDS = 18.0  # A slip must make the number so many times likelier than a guess does.
CONTRADICTED = 0.1  # A right value that a slip would have spoiled leaves it this share of its odds.
MOST_CAUSES = 3  # More are not read.
MOST_GUESSES = 2  # A generated cause is told only among the first so many.
SAME_VALUE = 0.0025  # Two slips that agree within this share are one slip in other words.
RIVAL_ODDS = 0.5  # A second generated cause must be nearly as likely as the first.

# Following the student's own values.
SMALL_VALUE = 10.0  # A value within so many bands of zero keeps its band, and does not scale it.
MOST_SCALED = 1000.0  # A band is scaled by at most this, or an absurd value would explain anything.
HIDDEN_FIGURES = 2.0  # Figures that were carried but not typed may explain at most so many bands.
CHIEF_SOURCE = 0.9  # The last value with this share of the greatest effect is named as the source.

# Searching for the wrong line.
MOST_QUESTIONS = 4  # A student will answer about so many.
LARGEST_SLIP = 0.5  # The effect of a slip is not linear beyond this share of its line's value.
USUAL_SLIP = 0.25  # The share that is assumed where a slip's size cannot be told from the result.
UNNOTICED = 0.005  # A change within this share hides in the third figure.
CLEARLY = 2.0  # A slip must move a value so many times its known error and rounding to show in it.

# A student's own lines.
SAME_QUANTITY = 0.01  # A line of another name is a step if it is so close. Chance seldom is.
LONGEST_WORKING = 4000  # Characters. The longest fair working has a third of this.
MOST_LINES = 60  # The same for its lines.
LONGEST_LINE = 300  # A formula, its numbers and its result fit in so many characters.
MOST_OPERANDS = 80  # Numbers, names and brackets on one side of a line. A long fair one has 30.
DEEPEST = 20  # Brackets, signs and powers within each other. Each takes room on the stack.
MOST_READINGS = 16  # Each doubtful place doubles the ways to read a line. The likeliest are tried.
LONGEST_RUN = 12  # Letters in names that are run together, and words in a unit.


def as_data() -> dict[str, object]:
    """Every rule, by its name."""
    return {name: value for name, value in globals().items() if name.isupper()}
