"""Lengths on the ellipsoid that have no closed form."""

from typing import Any

import numpy as np

from quizgen.quantities.base import Floats


def meridian_arc(a: Floats, e2: Floats, latitude: Floats) -> Any:
    """Length of the meridian from the equator to `latitude` (radians), in the unit of `a`.

    Gauss-Legendre quadrature of the meridian's radius of curvature.
    """
    nodes, weights = np.polynomial.legendre.leggauss(16)
    radii = (
        weight * a * (1 - e2) / (1 - e2 * np.sin(latitude * (node + 1) / 2) ** 2) ** 1.5
        for node, weight in zip(nodes, weights, strict=True)
    )
    return latitude / 2 * sum(radii)
