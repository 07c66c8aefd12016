"""At the poles, on the equator and wherever else a formula fails: the value or a clear error."""

import pytest

from tests.bank.solving import options, solve

# WGS84, from pyproj: the semi-axes, the polar radius of curvature and the meridian quadrant.
A, B, POLAR, QUADRANT = 6378137, 6356752.3142, 6399593.6258, 10001965.7293
AXIS_ORIGIN = {"phi": 90, "lambda": 0, "X_O": 0, "Y_O": 0, "Z_O": B}


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("point-radii", {"phi": 90}, {"rho": POLAR, "N": POLAR, "r": 0, "R_alpha": POLAR}),
        ("point-radii", {"phi": 0, "alpha": 90}, {"rho": B**2 / A, "r": A, "R": B, "R_alpha": A}),
        ("survey-vertex", {"phi": -90}, {"R": POLAR, "r": 0}),
        ("geodetic-to-cartesian", {"phi": -90, "h": 10}, {"X": 0, "Y": 0, "Z": -B - 10}),
        ("geodetic-to-cartesian", {"phi": 0, "lambda": 180, "h": 0}, {"X": -A, "Y": 0, "Z": 0}),
        ("cartesian-to-geodetic", {"X": 0, "Y": -A - 5, "Z": 0}, {"phi": 0, "lambda": -90, "h": 5}),
        ("cartesian-to-geodetic", {"X": -A, "Y": 0, "Z": 0}, {"lambda": 180, "h": 0}),
        ("clairaut", {"phi1": 0, "alpha1": 90, "phi2": 0}, {"alpha2": 90}),
        ("clairaut", {"phi1": 10, "alpha1": 180, "phi2": -10}, {"alpha2": 180}),
        ("clairaut", {"phi1": 90, "alpha1": 150, "phi2": 0}, {"alpha2": 180}),
        ("auxiliary-latitudes", {"phi": -90}, {"beta": -90, "psi": -90, "OP": B}),
        ("auxiliary-latitudes", {"phi": 0}, {"beta": 0, "psi": 0, "OP": A}),
        ("meridian-arc", {"phi1": 90, "phi2": -90}, {"B2": -QUADRANT, "s": 2 * QUADRANT}),
        ("parallel-arc", {"lambda_A": 179, "lambda_B": -177.5}, {"s": 289977.666}),
        ("geodesic-vertex", {"phi": 0, "alpha": 210}, {"C": A / 2, "alpha0": 30}),
        ("utm-coordinates", {"phi": 0, "lambda": 9}, {"E_P": 500000, "N_P": 0}),
    ],
)
def test_the_right_value_on_wgs84(cli, name, given, expected):
    steps = solve(cli, name, {"ell": "wgs84", **given})["steps"]
    assert {step: steps[step] for step in expected} == pytest.approx(expected, abs=0.001, rel=0)


@pytest.mark.parametrize(("longitude", "zone"), [(-180, 1), (180, 1), (0, 31), (12, 33), (-6, 30)])
def test_a_zones_western_edge_belongs_to_it(cli, longitude, zone):
    steps = solve(cli, "utm-zone", {"phi": 0, "lambda": longitude})["steps"]
    assert (steps["zone"], steps["gamma"]) == (zone, 0)


def test_local_coordinates_at_the_pole(cli):
    given = AXIS_ORIGIN | {"X_P": -300, "Y_P": 400, "Z_P": B + 7}
    steps = solve(cli, "geocentric-to-local", given)["steps"]
    assert [steps[axis] for axis in "enu"] == pytest.approx([400, 300, 7])


@pytest.mark.parametrize(
    ("name", "given", "told"),
    [
        ("cartesian-to-geodetic", {"X": 0, "Y": 0, "Z": B}, "on the polar axis"),
        ("clairaut", {"phi1": 40, "alpha1": 80, "phi2": 60}, "turns back"),
        ("clairaut", {"phi2": 90}, "turns back"),
        ("point-radii", {"phi": 91}, "beyond 90°"),
        ("parallel-arc", {"phi": 90}, "shrinks to a point"),
        ("parallel-arc", {"phi": 0}, "itself a geodesic"),
        ("geodesic-vertex", {"phi": 90}, "is a meridian"),
        ("geodesic-vertex", {"phi": 0, "alpha": 90}, "already one of its vertices"),
        ("polar-to-rectangular", {"phi": -90}, "no single meridian"),
        ("utm-zone", {"phi": 90}, "80° S to 84° N"),
        ("utm-coordinates", {"phi": -90}, "80° S to 84° N"),
        ("utm-coordinates", {"lambda": 20, "lambda0": 9}, "within 4°"),
        ("gauss-boaga", {"E": 500000}, "outside both"),
        ("gauss-boaga", {"phi": 90}, "outside both"),
        ("geocentric-to-local", AXIS_ORIGIN | {"X_P": 0, "Y_P": 0, "Z_P": A}, "no azimuth"),
        ("spherical-excess", {"alpha": 100, "beta": 80}, "do not make a triangle"),
        ("plane-azimuth", {"E_B": 5000, "N_B": 3000}, "coincide"),
        ("forward-intersection", {"alpha": 120, "beta": 80}, "do not meet"),
        ("distance-reduction", {"d": 100}, "must exceed"),
        ("inclined-plane", {"theta": 5}, "does not slide"),
    ],
)
def test_a_clear_error(cli, name, given, told):
    assert told in " ".join(cli.error("solve", name, *options("--set", given)).split())
