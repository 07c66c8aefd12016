"""No label of any figure lies on a line or on another label."""

from itertools import combinations, pairwise

import numpy as np
import pytest

from quizgen.exercise.draw import draw_many
from quizgen.exercise.figures import LABEL_SIZE
from quizgen.exercise.solve import solve_many
from tests.bank.drawn import BANK, exercise

SEEDS = [str(seed) for seed in range(100)]


def half_size(label):
    """Half the width and height of the letters' ink, in millimetres."""
    text, _, subscript = label.text.partition("_")
    return np.array([0.26 * len(text) + 0.19 * len(subscript), 0.33]) * LABEL_SIZE


def ink(drawing):
    segments = np.array([pair for stroke in drawing.strokes for pair in pairwise(stroke.points)])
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
