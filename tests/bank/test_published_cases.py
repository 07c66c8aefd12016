"""Published worked examples, in degrees and metres.

Many were read as quoted in open-source test suites, and confirmed by recomputation.
"""

import math

import pytest
from geographiclib.geodesic import Geodesic

from tests.bank.solving import solve

MM = 0.001


@pytest.fixture
def steps(cli):
    def solved(name, **given):
        return solve(cli, name, {key.rstrip("_"): value for key, value in given.items()})["steps"]

    return solved


def near(expected, precision):
    return pytest.approx(expected, abs=precision, rel=0)


def pick(values, names):
    return [values[name] for name in names.split()]


@pytest.mark.parametrize(
    ("ell", "phi", "names", "expected", "precision"),
    [
        pytest.param("wgs84", 45, "N rho", [6388800, 6367400], 100, id="MATLAB rcurve"),
        pytest.param("wgs84", -90, "N rho", [6399593.6258] * 2, 1e-4, id="pymap3d"),
        pytest.param("a=6378140; 1/f=298.257", 42, "r rho", [4747001, 6364033], 1, id="Meeus 11.b"),
        pytest.param(
            "grs80", 55, "N rho", [6392510.72749891, 6378368.439577595], 1e-8, id="Rust Geodesy"
        ),
    ],
)
def test_radii(steps, ell, phi, names, expected, precision):
    assert pick(steps("point-radii", ell=ell, phi=phi), names) == near(expected, precision)


def test_euler_radius_between_two_points_from_pymap3d(steps):
    azimuth = Geodesic.WGS84.Inverse(42, 82, 44, 100)["azi1"]
    found = steps("point-radii", ell="wgs84", phi=43, alpha=azimuth)
    assert found["R_alpha"] == near(6386606.829131, MM)


@pytest.mark.parametrize(
    ("ell", "start", "phi2", "alpha2", "precision"),
    [
        pytest.param("wgs84", (40, 30), 41.79331020506, 149.09016931807, 1e-10, id="Karney 2013"),
        pytest.param(
            "bessel",
            (55.75, 96.60244433333332),
            -33.43333333333333,
            137.87278181666667,
            3e-9,
            id="Vincenty 1975, line a",
        ),
        pytest.param(
            "hayford",
            (35.26979128333333, 15.739930138888887),
            67.37077121666665,
            144.92775596388887,
            1e-8,
            id="Vincenty 1975, line c",
        ),
        pytest.param(
            "wgs84", (-30, 161.89052473633), 29.9, 18.09073724574, 1e-10, id="Karney 2013, inverse"
        ),
        pytest.param(
            "grs80",
            (-37.95103341666667, 306.8681583333333),
            -37.65282113888889,
            127.17363055555556 + 180,
            3e-6,
            id="Geoscience Australia, Flinders Peak to Buninyong",
        ),
    ],
)
def test_clairaut(steps, ell, start, phi2, alpha2, precision):
    # The exercise asks for the crossing that heads from phi1 towards phi2. A line that has
    # passed its vertex makes the other crossing, whose azimuth is the supplement.
    past_vertex = (phi2 > start[0]) != (math.cos(math.radians(alpha2)) > 0)
    found = steps("clairaut", ell=ell, phi1=start[0], alpha1=start[1], phi2=phi2)
    assert found["alpha2"] == near(180 - alpha2 if past_vertex else alpha2, precision)


def test_equator_azimuth_and_reduced_latitude_from_karney_2013_table_2(steps):
    vertex = steps("geodesic-vertex", ell="wgs84", phi=40, alpha=30)
    assert vertex["alpha0"] == near(22.55394020262, 1e-11)
    assert steps("auxiliary-latitudes", ell="wgs84", phi=40)["beta"] == near(39.90527714601, 1e-11)


@pytest.mark.parametrize(("phi", "arc"), [(10, 1105854.833198446), (90, 10001965.729230458)])
def test_meridian_arc_from_rust_geodesy(steps, phi, arc):
    assert steps("meridian-arc", ell="grs80", phi1=0, phi2=phi)["s"] == near(arc, MM)


NORTH_SEA = (53.80939444444444, 2.12955, 73)
NORTH_SEA_XYZ = (3771793.968, 140253.342, 5124304.349)


def to_geocentric(steps, ell, phi, longitude, h):
    return pick(steps("geodetic-to-cartesian", ell=ell, phi=phi, lambda_=longitude, h=h), "X Y Z")


def to_geodetic(steps, ell, x, y, z):
    return pick(steps("cartesian-to-geodetic", ell=ell, X=x, Y=y, Z=z), "phi lambda h")


def helmert(steps, point, shift, rotation, scale):
    names = ("X", "Y", "Z", "t_x", "t_y", "t_z", "r_x", "r_y", "r_z", "k")
    given = dict(zip(names, (*point, *shift, *rotation, scale), strict=True))
    return pick(steps("helmert", **given), "X_new Y_new Z_new")


@pytest.mark.parametrize(
    ("ell", "point", "expected", "precision"),
    [
        pytest.param("wgs84", NORTH_SEA, NORTH_SEA_XYZ, MM, id="IOGP Guidance Note 7-2"),
        pytest.param(
            "grs80",
            (45.3935192042, 17.7562015132, 133.12),
            (4272922.1553, 1368283.0597, 4518261.3501),
            1e-4,
            id="PROJ documentation",
        ),
        pytest.param(
            "wgs84",
            (80, 150, 1214.137),
            (-962479.592, 555687.852, 6260738.653),
            MM,
            id="IOGP GIGS 5201, point 01",
        ),
    ],
)
def test_geodetic_to_geocentric(steps, ell, point, expected, precision):
    assert to_geocentric(steps, ell, *point) == near(expected, precision)


@pytest.mark.parametrize(
    ("point", "expected", "degrees", "metres"),
    [
        pytest.param(NORTH_SEA_XYZ, NORTH_SEA, 3e-7, 0.01, id="IOGP Guidance Note 7-2"),
        pytest.param(
            (6377934.396, -112, 434),
            (0.00392509, -0.00100615, -202.5882),
            1e-8,
            1e-4,
            id="IOGP GIGS 5201, point 07",
        ),
    ],
)
def test_geocentric_to_geodetic(steps, point, expected, degrees, metres):
    found = to_geodetic(steps, "wgs84", *point)
    assert found[:2] == near(expected[:2], degrees)
    assert found[2] == near(expected[2], metres)


def test_helmert_wgs72_to_wgs84_from_phpcoord(steps):
    found = helmert(steps, (3657660.66, 255768.55, 5201382.11), (0, 0, 4.5), (0, 0, 0.554), 0.219)
    assert found == near([3657660.78, 255778.43, 5201387.75], 0.01)


def test_helmert_alice_springs_from_the_gda2020_manual(steps):
    coordinate_frame = (-0.0394924, -0.0327221, -0.0328979)
    point, shift = (-4052051.7643, 4212836.2017, -2545106.0245), (0.06155, -0.01087, -0.04019)
    found = helmert(steps, point, shift, [-angle for angle in coordinate_frame], -0.009994)
    assert found == near([-4052052.7379, 4212835.9897, -2545104.5898], 1e-4)


@pytest.mark.parametrize(
    ("point", "parameters", "expected"),
    [
        pytest.param(
            NORTH_SEA,
            ((84.87, 96.49, 116.95), (0, 0, 0), 0),
            (53.810156944444444, 2.1309658333333332, 28.02),
            id="IOGP Guidance Note 7-2",
        ),
        pytest.param(
            (53, 1, 50),
            ((89.5, 93.8, 123.1), (0, 0, 0.156), -1.2),
            (53.00080194444445, 1.0014169444444445, 2.72),
            id="UK Petroleum Operations Notices",
        ),
    ],
)
def test_datum_shift_through_three_exercises(steps, point, parameters, expected):
    shifted = helmert(steps, to_geocentric(steps, "wgs84", *point), *parameters)
    found = to_geodetic(steps, "hayford", *shifted)
    assert found[:2] == near(expected[:2], 3e-7)
    assert found[2] == near(expected[2], 0.01)


def to_local(steps, phi, longitude, origin, point):
    given = dict(zip(("X_O", "Y_O", "Z_O", "X_P", "Y_P", "Z_P"), (*origin, *point), strict=True))
    return pick(steps("geocentric-to-local", phi=phi, lambda_=longitude, **given), "e n u")


def test_local_coordinates_from_iogp_guidance_note_7_2(steps):
    found = to_local(steps, 55, 5, (3652755.3058, 319574.6799, 5201547.3536), NORTH_SEA_XYZ)
    assert found == near([-189013.869, -128642.04, -4220.171], MM)


def test_local_coordinates_from_the_geographiclib_manual(steps):
    origin = to_geocentric(steps, "wgs84", 33, 44, 20)
    found = to_local(steps, 33, 44, origin, to_geocentric(steps, "wgs84", 33.3, 44.4, 6000))
    assert found == near([37288.97, 33374.29, 5783.64], 0.01)


@pytest.mark.parametrize(
    ("ell", "phi", "longitude", "expected", "precision"),
    [
        pytest.param(
            "grs80",
            -37.95103341666667,
            144.42486788888888,
            (273741.2966, 5796489.7769),
            2 * MM,
            id="Geoscience Australia, Flinders Peak",
        ),
        pytest.param(
            "wgs84",
            45.64718861111111,
            13.759554722222223,
            (403340.97, 5055597.17),
            0.01,
            id="IGM, Trieste Molo Sartorio",
        ),
    ],
)
def test_utm(steps, ell, phi, longitude, expected, precision):
    found = steps("utm-coordinates", ell=ell, phi=phi, lambda_=longitude)
    assert pick(found, "E_P N_P") == near(expected, precision)


def test_british_grid_from_the_ordnance_survey_guide(steps):
    k0 = 0.9996012717
    to_origin = steps("meridian-arc", ell="airy", phi1=0, phi2=49)["s"]
    grid = {"lambda0": -2, "k0": k0, "E0": 400000, "N0": -100000 - k0 * to_origin}
    point = {"phi": 52.65757030555555, "lambda_": 1.7179215833333334}
    found = steps("utm-coordinates", ell="airy", **point, **grid)
    assert pick(found, "E_P N_P") == near([651409.903, 313177.27], 3 * MM)
