"""How far from the key an answer may be."""

from dataclasses import dataclass

import numpy as np

from quizgen.quantities import printing
from quizgen.quantities.base import Bools, Floats, Quantity


@dataclass(frozen=True)
class Tolerance:
    size: float
    # If true, `size` is a fraction of the key.
    relative: bool = False

    def width(self, keys: Floats) -> Floats:
        return self.size * np.abs(keys) if self.relative else np.full(np.shape(keys), self.size)

    def accepts(self, quantity: Quantity, answers: Floats, keys: Floats) -> Bools:
        """Inclusive, and false wherever a value is undefined."""
        with np.errstate(all="ignore"):
            # 46.0 - 45.8 is 0.20000000000000284 in binary: allow for that and no more.
            noise = 4e-15 * np.maximum(np.abs(keys), np.abs(answers))
            limit = self.width(keys) * (1 + 1e-12) + noise
            return np.isfinite(limit) & (quantity.difference(answers, keys) <= limit)

    def show(self, quantity: Quantity, mark: str = ".") -> str:
        if self.relative:
            return printing.significant(self.size * 100, 6, mark, trim=True) + "%"
        return quantity.show_size(self.size, mark)

    def times(self, factor: float) -> "Tolerance":
        return Tolerance(self.size * factor, self.relative)
