"""No label of any figure lies on a line or on another label."""

from itertools import combinations, pairwise

import numpy as np
import pytest

from quizgen.exercise.draw import draw_many
from quizgen.exercise.solve import solve_many
from quizgen.exercise.wording import Wording
from quizgen.graphics.lettering import ems
from quizgen.language import get_language
from tests.bank.drawn import BANK, exercise

SEEDS = [str(seed) for seed in range(100)]
CLEARANCE = 0.2  # millimetres


def half_size(label):
    """Half the width and height of the letters and a little white around them, in millimetres."""
    return np.array([ems(label.text) / 2, 0.36]) * label.size + CLEARANCE


def ink(drawing):
    """Points along the lines. A label may stand close to its own dot or arrowhead."""
    lines = [stroke for stroke in drawing.strokes if not stroke.filled]
    segments = np.array([pair for line in lines for pair in pairwise(line.points)])
    segments = segments.reshape(-1, 2, 2)
    along = np.linspace(0, 1, 60)[:, None, None]
    return (segments[:, 0] * (1 - along) + segments[:, 1] * along).reshape(-1, 2)


def collisions(drawing):
    points = ink(drawing)
    for label in drawing.labels:
        if (np.abs(points - label.centre) < half_size(label)).all(axis=1).any():
            yield label.text
    for one, other in combinations(drawing.labels, 2):
        apart = np.abs(np.subtract(one.centre, other.centre))
        if (apart < half_size(one) + half_size(other)).all():
            yield f"{one.text} and {other.text}"


@pytest.mark.parametrize("name", [name for name in BANK if exercise(name).figure])
def test_labels_stand_clear(name):
    solutions = solve_many(draw_many(exercise(name), SEEDS))
    assert [label for solution in solutions for label in collisions(solution.drawing())] == []


@pytest.mark.parametrize("name", [name for name in BANK if exercise(name).figure])
def test_a_figure_prepared_for_a_class_is_each_student_s_own(name):
    solutions, figure = solve_many(draw_many(exercise(name), SEEDS[:8])), exercise(name).figure
    scenes = figure.prepared([Wording(s.variant, get_language(), s).scene() for s in solutions])
    assert [figure.draw(scene) for scene in scenes] == [s.drawing() for s in solutions]
