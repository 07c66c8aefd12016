"""The functions that an exercise's formulas may call."""

from quizgen.formula.functions import BINARY, FUNCTIONS, Function, Functions
from quizgen.geodesy.arcs import meridian_arc

EXERCISE_FUNCTIONS: Functions = {**FUNCTIONS, "meridian_arc": Function(meridian_arc, 3, 3)}
BINARY_FUNCTIONS: Functions = {**EXERCISE_FUNCTIONS, **BINARY}
