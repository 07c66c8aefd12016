"""The values of the Topografia A handout (2006), recomputed to 30 digits, and its errors."""

import pytest

from tests.bank.solving import dms, solve

POINT = {"ell": "wgs84", "phi": "45°03′48.1186″", "lambda": "7°39′40.6046″", "h": "310.764"}
GEOCENTRIC = {"ell": "wgs84", "X": "4472544.488", "Y": "601634.185", "Z": "4492545.119"}
SECOND = 1 / 3600

# A number is written to its last sure digit; an angle comes with that digit's size.
COURSE = {
    "pole-radii": (
        {"ell": "hayford"},
        {"W": "0.996633", "rho": "6399936.608", "N": "6399936.608"},
    ),
    "equator-radii": ({"ell": "wgs84"}, {"rho": "6335439.327", "N": "6378137.000"}),
    "point-radii": (
        {"ell": "hayford", "phi": "43°08′34.653″ N", "alpha": "335°14′45.6″"},
        {
            "phi_deg": "43.1429592",
            "phi_rad": "0.752986687",
            "rho": "6365500.442",
            "N": "6388437.236",
            "r": "4661321.742",
            "R": "6376958.527",
            "R_alpha": "6369510.014",
        },
    ),
    "clairaut": (
        {"ell": "wgs84", "phi1": "35°58′14.8″ N", "alpha1": "56°18′33″", "phi2": "40°"},
        {
            "N1": "6385515.271",
            "r1": "5167903.979",
            "N2": "6386976.166",
            "r2": "4892707.600",
            "alpha2": (dms(61, 30, 10.8276), 1e-4 * SECOND),
        },
    ),
    "geodetic-to-cartesian": (
        POINT,
        {"N": "6388862.020", "X": "4472544.488", "Y": "601634.185", "Z": "4492545.119"},
    ),
    "cartesian-to-geodetic": (
        GEOCENTRIC,
        {
            "R": "4512828.148",
            "theta0": "0.784825057",
            "theta": "0.784824893",
            "phi": (dms(45, 3, 48.1186), 1e-4 * SECOND),
            "lambda": (dms(7, 39, 40.6046), 1e-4 * SECOND),
            "h": "310.764",
        },
    ),
    "survey-vertex": (
        {"ell": "hayford", "phi": "45°04′48.308″", "lambda": "−4°41′03.307″"},
        {"N": "6389165.170", "rho": "6367676.650", "R": "6378411.861", "r": "4511502.791"},
    ),
}


def to_last_digit(written):
    if isinstance(written, str):
        written = float(written), 10 ** -len(written.partition(".")[2])
    return pytest.approx(written[0], abs=written[1] / 2, rel=0)


@pytest.mark.parametrize("name", COURSE)
def test_every_value_to_its_last_digit(cli, name):
    given, expected = COURSE[name]
    steps = solve(cli, name, given)["steps"]
    assert {step: steps[step] for step in expected} == {
        step: to_last_digit(written) for step, written in expected.items()
    }


def test_bencini_corrections(cli):
    first, second = solve(cli, "cartesian-to-geodetic", GEOCENTRIC)["rounds"]["theta"]
    assert first["change"] == pytest.approx(-1.6390e-7, abs=5e-12)
    assert second["change"] == pytest.approx(-2.697e-14, abs=2e-16)


@pytest.mark.parametrize(
    ("name", "given", "step", "typed", "told"),
    [
        ("geodetic-to-cartesian", POINT, "Z", "4492545.489", "must not be divided by"),
        ("cartesian-to-geodetic", GEOCENTRIC, "lambda", "1.437081782 rad", "upside down"),
        ("cartesian-to-geodetic", GEOCENTRIC, "phi", "7°39′40.6046″", "the two are swapped"),
        ("cartesian-to-geodetic", GEOCENTRIC, "lambda", "45°03′48.1186″", "the two are swapped"),
    ],
)
def test_the_handouts_errors_are_named(cli, name, given, step, typed, told):
    mark = solve(cli, name, given, {step: typed})["answers"][step]
    assert mark["verdict"] == "wrong"
    assert told in mark["note"]
