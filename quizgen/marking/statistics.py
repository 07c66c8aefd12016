"""How hard each question was, and how well it told strong students from weak ones."""

from dataclasses import dataclass

import numpy as np

from quizgen.quantities.base import Floats


@dataclass(frozen=True)
class ItemStatistics:
    # The share of the question's points that the class earned: low means hard.
    facility: float
    # Pearson's correlation with the rest of the exam; None where nothing varies.
    discrimination: float | None


def item_statistics(shares: Floats, rest: Floats) -> ItemStatistics:
    """For each student, the share earned on the question and the points earned on all others."""
    varies = len(shares) > 2 and np.ptp(shares) > 1e-12 and np.ptp(rest) > 1e-12
    correlation = float(np.corrcoef(shares, rest)[0, 1]) if varies else None
    return ItemStatistics(float(shares.mean()), correlation)
