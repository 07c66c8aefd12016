"""Keys of the exercises on datums, grids, surveying and other subjects, over seeded draws.

Where a sheet states a shortened formula, the reference is the rigorous value.
"""

import statistics

import numpy as np
import pint
import pytest
from pyproj import Geod, Proj

from tests.bank.drawn import Draws, by_ellipsoid, geocentric, proj, travel


@pytest.fixture(scope="module")
def quantity():
    return pint.UnitRegistry().Quantity


def test_angle_conversions(quantity):
    d = Draws("angle-conversions")
    alpha = quantity(d.alpha, "rad")
    d.agree(0.01, alpha_deg=alpha.m_as("deg"), alpha_gon=alpha.m_as("grade"), alpha_rad=alpha.m)


def test_angles_to_sexagesimal(quantity):
    d = Draws("angles-to-sexagesimal")
    beta, gamma = quantity(d.beta, "grade"), quantity(d.gamma, "rad")
    d.agree(0.01, beta_deg=beta.m_as("deg"), beta_dms=beta.m_as("rad"))
    d.agree(0.01, gamma_gon=gamma.m_as("grade"), gamma_dms=gamma.m)


def test_helmert_with_exact_rotations():
    d = Draws("helmert")
    pipeline = (
        "+proj=helmert +exact +convention=position_vector "
        "+x={} +y={} +z={} +rx={} +ry={} +rz={} +s={}"
    )
    parameters = np.transpose([d.t_x, d.t_y, d.t_z, d.r_x, d.r_y, d.r_z, d.k])
    old = np.transpose([d.X, d.Y, d.Z])
    new = np.array([proj(pipeline.format(*p))(*x) for p, x in zip(parameters, old, strict=True)])
    x, y, z = new.T
    d.agree(0.3, X_new=x, Y_new=y, Z_new=z, d=np.linalg.norm(new - old, axis=1))


def test_utm_zone():
    for d in Draws("utm-zone").split_by("zone"):
        longitude, phi = d.degrees("lambda", "phi")
        grid = Proj(proj="utm", zone=int(d.zone[0]), ellps="WGS84")
        central = grid(500000, 0, inverse=True)[0]
        assert abs(longitude - central).max() < 3
        factors = grid.get_factors(longitude, phi)
        d.agree(0.3, lambda0=np.radians(central), gamma=np.radians(factors.meridian_convergence))
        d.agree(0.9, m=factors.meridional_scale)


def test_utm_coordinates():
    for same_ellipsoid in by_ellipsoid("utm-coordinates"):
        geod = same_ellipsoid.geod
        for d in same_ellipsoid.split_by("lambda0"):
            longitude, phi = d.degrees("lambda", "phi")
            utm = f"+proj=utm +zone={int(longitude[0] // 6) + 31} +a={geod.a} +b={geod.b}"
            east, north = proj(utm)(longitude, phi)
            south = proj(f"{utm} +south")(longitude, phi)[1]
            d.agree(0.2, E_P=east, N_P=np.where(phi < 0, south, north))


def test_gauss_boaga():
    west, east = Draws("gauss-boaga").split_by("origin")
    for d, code, central in ((west, "EPSG:3003", 9), (east, "EPSG:3004", 15)):
        grid, phi = Proj(code), np.degrees(d.phi)
        longitude = np.full_like(phi, central)
        false_easting = grid(longitude, phi)[0]
        for _ in range(15):
            longitude += (d.E - grid(longitude, phi)[0]) / (111e3 * np.cos(d.phi))
        factors = grid.get_factors(longitude, phi)
        gamma = np.radians(factors.meridian_convergence)
        d.agree(0.3, x=d.E - false_easting, m=factors.meridional_scale, gamma=gamma)
        assert set(d.right_options("meridian")) == {f"{central}° east of Greenwich"}


@pytest.mark.parametrize("azimuth", [0.0, 45.0, 90.0])
def test_distance_reduction(azimuth):
    for d in Draws("distance-reduction").split_by("R"):
        sphere = Geod(a=d.R[0], b=d.R[0])
        grid = proj(f"+proj=tmerc +R={d.R[0]} +k=0.9996 +x_0=500000")
        middle = grid(d.E, np.full_like(d.E, 5e6), direction="INVERSE")
        a, b = (travel(sphere, *middle, azimuth, half)[:2] for half in (-d.s / 2, d.s / 2))
        # The ends are placed with the key's s, so meeting the given d confirms that key.
        slope = np.subtract(geocentric(sphere)(*a, d.h_A), geocentric(sphere)(*b, d.h_B))
        assert abs(np.linalg.norm(slope, axis=0) - d.d).max() < 0.001
        d.agree(0.3, s_grid=np.hypot(*np.subtract(grid(*a), grid(*b))))


def test_trigonometric_levelling():
    d = Draws("trigonometric-levelling")
    # The sight is an arc of radius R/k, so its chord points lower than the telescope.
    chord = d.z + d.k * d.d / (2 * d.R)
    prism = d.R + d.H_A + d.h_i + d.d * np.cos(chord), d.d * np.sin(chord), 0 * d.d
    height = proj(f"+proj=cart +R={d.R[0]}")(*prism, direction="INVERSE")[2] - d.h_t
    d.agree(0.1, H_B=height, dH=height - d.H_A)


def test_plane_azimuth_in_every_quadrant():
    d = Draws("plane-azimuth")
    # With north as the real axis, a complex number's phase is its azimuth.
    line = (d.N_B - d.N_A) + 1j * (d.E_B - d.E_A)
    d.agree(0.01, AB=abs(line), theta_AB=np.angle(line), theta_BA=np.angle(-line))
    assert set(d.theta_AB // (np.pi / 2)) == {0, 1, 2, 3}


def test_forward_intersection_sees_the_given_angles_on_the_left():
    d = Draws("forward-intersection")
    a, b, p = d.E_A + 1j * d.N_A, d.E_B + 1j * d.N_B, d.E_P + 1j * d.N_P
    assert np.angle((p - a) / (b - a)) == pytest.approx(d.alpha, abs=1e-10)
    assert np.angle((a - b) / (p - b)) == pytest.approx(d.beta, abs=1e-10)
    d.agree(0.01, AB=abs(b - a), AP=abs(p - a), theta_AP=np.pi / 2 - np.angle(p - a))
    assert set(d.theta_AB // (np.pi / 2)) == {0, 1, 2, 3}


def test_inclined_plane_balances_forces_and_energy():
    d = Draws("inclined-plane")
    downhill = -np.exp(1j * d.theta)
    forces = -1j * d.m * d.g - 1j * downhill * d.F_n - downhill * d.mu * d.F_n
    assert forces == pytest.approx(d.m * d.a * downhill)
    assert d.m * d.v**2 / 2 + d.F_f * d.L == pytest.approx(-d.m * d.g * d.L * downhill.imag)


def test_repeated_measurements():
    d = Draws("repeated-measurements")
    series = np.transpose([d.x1, d.x2, d.x3, d.x4, d.x5, d.x6]).tolist()
    s = 1000 * np.array([statistics.stdev(values) for values in series])
    means = [statistics.fmean(values) for values in series]
    d.agree(0.01, mean=means, s=s, s_mean=s / 6**0.5)
    # The 97.5% point of Student's t with 5 degrees of freedom, to more digits than the sheet's.
    d.agree(0.1, margin=2.570582 * s / 6**0.5)
