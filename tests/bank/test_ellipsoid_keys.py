"""Keys of the exercises on the ellipsoid, against pyproj and GeographicLib, over seeded draws."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from pyproj import Geod

from tests.bank.drawn import Draws, by_ellipsoid, geocentric, proj, travel


def section_radius(geod, latitude, azimuth):
    """From how far the normal turns along a short geodesic centred on the point."""

    def normal_after(distance):
        lon, lat, _ = np.radians(travel(geod, 0.0, latitude, azimuth, distance))
        return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])

    def position_after(distance):
        lon, lat, _ = travel(geod, 0.0, latitude, azimuth, distance)
        return np.array(geocentric(geod)(lon, lat, 0 * lat))

    chord = position_after(300.0) - position_after(-300.0)
    turn = normal_after(300.0) - normal_after(-300.0)
    return (chord * chord).sum(axis=0) / (chord * turn).sum(axis=0)


def parallel_radius(geod, latitude):
    return geocentric(geod)(0 * latitude, latitude, 0 * latitude)[0]


def radii(geod, latitude):
    rho, normal = section_radius(geod, latitude, 0.0), section_radius(geod, latitude, 90.0)
    return {"rho": rho, "N": normal, "R": np.sqrt(rho * normal)}


def invented(draws):
    axes = zip(draws.columns["ell.a"], draws.columns["ell.inv_f"], strict=True)
    return [Geod(a=a, rf=inv_f) for a, inv_f in axes]


def first_distance(reached, far):
    """Bisect for where `reached` starts to hold; it must hold at `far`."""
    near = np.zeros_like(far)
    for _ in range(45):
        middle = (near + far) / 2
        beyond = reached(middle)
        near, far = np.where(beyond, near, middle), np.where(beyond, middle, far)
    return far


@pytest.mark.parametrize(
    ("name", "latitude"),
    [
        ("point-radii", "phi"),
        ("clairaut", "phi1"),
        ("geodetic-to-cartesian", "phi"),
        ("cartesian-to-geodetic", "phi"),
        ("auxiliary-latitudes", "phi"),
        ("meridian-arc", "phi1"),
        ("parallel-arc", "phi"),
        ("geodesic-vertex", "phi"),
        ("geocentric-to-local", "phi"),
        ("utm-zone", "phi"),
        ("utm-coordinates", "phi"),
    ],
)
def test_draws_cover_both_hemispheres(name, latitude):
    assert 0.3 < (Draws(name).columns[latitude] > 0).mean() < 0.7


@pytest.mark.parametrize(("name", "latitude"), [("pole-radii", 90.0), ("equator-radii", 0.0)])
def test_radii_of_invented_ellipsoids(name, latitude):
    d = Draws(name)
    geods = invented(d)
    # Over 0.002° the radius changes by a few micrometres.
    arc = [geod.inv(0, latitude - 0.002, 0, latitude)[2] for geod in geods]
    across = [geod.inv(0, 0, 0.002, 0)[2] for geod in geods] if latitude == 0 else arc
    d.agree(0.1, rho=np.array(arc) / np.radians(0.002), N=np.array(across) / np.radians(0.002))


def test_ellipsoid_parameters():
    d = Draws("ellipsoid-parameters")
    geods = invented(d)
    d.agree(
        0.1,
        b=[geod.b for geod in geods],
        e2=[geod.es for geod in geods],
        ep2=[(geod.a / geod.b) ** 2 - 1 for geod in geods],
        R_p=[geod.inv(0, 89.998, 0, 90)[2] / np.radians(0.002) for geod in geods],
    )


def test_point_radii():
    for d in by_ellipsoid("point-radii"):
        phi, alpha = d.degrees("phi", "alpha")
        along = section_radius(d.geod, phi, alpha)
        d.agree(0.1, **radii(d.geod, phi), r=parallel_radius(d.geod, phi), R_alpha=along)


def test_survey_vertex():
    for d in by_ellipsoid("survey-vertex"):
        phi = np.degrees(d.phi)
        d.agree(0.1, **radii(d.geod, phi), r=parallel_radius(d.geod, phi))


def azimuth_at_parallel(geod, phi1, alpha1, phi2):
    def reached(distance):
        _, latitude, azimuth = travel(geod, 0.0, phi1, alpha1, distance)
        turned_back = np.cos(np.radians(azimuth)) * (phi2 - phi1) < 0
        return turned_back | ((latitude - phi2) * (phi2 - phi1) > 0)

    distance = first_distance(reached, np.full_like(phi1, 8e6))
    return np.radians(travel(geod, 0.0, phi1, alpha1, distance)[2])


def test_clairaut_in_every_quadrant_of_both_hemispheres():
    seen = set()
    for d in by_ellipsoid("clairaut"):
        phi1, alpha1, phi2 = d.degrees("phi1", "alpha1", "phi2")
        r1, r2 = parallel_radius(d.geod, phi1), parallel_radius(d.geod, phi2)
        d.agree(0.01, r1=r1, r2=r2, alpha2=azimuth_at_parallel(d.geod, phi1, alpha1, phi2))
        seen |= set(zip(phi1 > 0, alpha1 // 90, strict=True))
    assert len(seen) == 8


def vertex_ahead(geod, phi, alpha):
    def turned(distance):
        azimuth = travel(geod, 0.0, phi, alpha, distance)[2]
        return np.cos(np.radians(azimuth)) * np.cos(np.radians(alpha)) < 0

    return travel(geod, 0.0, phi, alpha, first_distance(turned, np.full_like(phi, 1.99e7)))[1]


def test_geodesic_vertex():
    for d in by_ellipsoid("geodesic-vertex"):
        phi, alpha = d.degrees("phi", "alpha")
        vertex = vertex_ahead(d.geod, phi, alpha)
        # A quarter of the auxiliary circle leads from a vertex to the equator.
        quarter = Geodesic(d.geod.a, d.geod.f).ArcDirect
        equator = [quarter(-abs(latitude), 0, 90, 90)["azi2"] for latitude in vertex]
        d.agree(
            0.01,
            C=parallel_radius(d.geod, vertex),
            phi_max=np.radians(abs(vertex)),
            alpha0=np.radians(equator),
        )
        own = np.where(vertex > 0, "Its northern vertex", "Its southern vertex")
        assert (d.right_options("first") == np.where(vertex * phi < 0, "The equator", own)).all()


def test_auxiliary_latitudes():
    for d in by_ellipsoid("auxiliary-latitudes"):
        geod, phi = d.geod, np.degrees(d.phi)
        x, _, z = geocentric(geod)(0 * phi, phi, 0 * phi)
        # Along a meridian, GeographicLib's arc length is the reduced latitude.
        inverse = Geodesic(geod.a, geod.f).Inverse
        beta = np.sign(phi) * [inverse(0, 0, latitude, 0)["a12"] for latitude in phi]
        d.agree(0.01, beta=np.radians(beta), psi=np.arctan2(z, x), OP=np.hypot(x, z))


def test_meridian_arc():
    for d in by_ellipsoid("meridian-arc"):
        phi1, phi2 = d.degrees("phi1", "phi2")
        zero = 0 * phi1
        d.agree(
            0.1,
            B1=np.sign(phi1) * d.geod.inv(zero, zero, zero, phi1)[2],
            B2=np.sign(phi2) * d.geod.inv(zero, zero, zero, phi2)[2],
            s=d.geod.inv(zero, phi1, zero, phi2)[2],
        )


def test_parallel_arc():
    for d in by_ellipsoid("parallel-arc"):
        phi, west, east = d.degrees("phi", "lambda_A", "lambda_B")
        # So short a piece of the parallel is as long as its geodesic.
        piece = d.geod.inv(0 * phi, phi, (east - west) / 1e4, phi)[2]
        d.agree(0.1, r=parallel_radius(d.geod, phi), s=piece * 1e4)
        leaving = d.geod.inv(west, phi, east, phi)[0]
        sides = np.where(leaving < 90, "North of the parallel", "South of the parallel")
        assert (d.right_options("shortest") == sides).all()


@pytest.mark.parametrize("heading", [10.0, 130.0, 250.0])
def test_spherical_excess_however_the_triangle_lies(heading):
    for d in by_ellipsoid("spherical-excess"):
        phi, alpha = d.degrees("phi", "alpha")
        lat_a = phi
        for _ in range(2):
            *b, at_b = travel(d.geod, 0.0, lat_a, heading, d.AB)
            *c, at_c = travel(d.geod, 0.0, lat_a, heading + alpha, d.AC)
            lat_a = lat_a + phi - (lat_a + b[1] + c[1]) / 3
        b_to_c, c_to_b, side = d.geod.inv(*b, *c)
        beta, gamma = (at_b + 180 - b_to_c) % 360, (c_to_b - at_c - 180) % 360
        # The triangle is built with the key's AC, so meeting the given beta confirms that key.
        assert abs(np.radians(beta) - d.beta).max() * d.BC.max() < 0.001
        excess = (alpha + beta + gamma - 180) * 3600
        d.agree(0.3, BC=side, gamma=np.radians(gamma), epsilon=excess, R=radii(d.geod, phi)["R"])


def test_polar_and_rectangular_coordinates_reach_the_same_point():
    for d in by_ellipsoid("polar-to-rectangular"):
        phi, alpha = d.degrees("phi", "alpha")
        foot = travel(d.geod, 0.0, phi, 0.0, d.X)[:2]
        by_legs = travel(d.geod, *foot, 90.0, d.Y)[:2]
        direct = travel(d.geod, 0.0, phi, alpha, d.s)[:2]
        assert d.geod.inv(*by_legs, *direct)[2].max() < 0.002
        d.agree(0.01, R=radii(d.geod, phi)["R"])


def test_geodetic_to_cartesian():
    for d in by_ellipsoid("geodetic-to-cartesian"):
        longitude, phi = d.degrees("lambda", "phi")
        x, y, z = geocentric(d.geod)(longitude, phi, d.h)
        d.agree(0.1, X=x, Y=y, Z=z, N=section_radius(d.geod, phi, 90.0))


def test_cartesian_to_geodetic():
    for d in by_ellipsoid("cartesian-to-geodetic"):
        longitude, phi, h = geocentric(d.geod)(d.X, d.Y, d.Z, direction="INVERSE")
        d.agree(0.01, lambda_=np.radians(longitude), phi=np.radians(phi), h=h)


def test_geocentric_to_local():
    d = Draws("geocentric-to-local")
    origins = zip(d.X_O, d.Y_O, d.Z_O, strict=True)
    frames = (f"+proj=topocentric +ellps=WGS84 +X_0={x} +Y_0={y} +Z_0={z}" for x, y, z in origins)
    points = zip(d.X_P, d.Y_P, d.Z_P, strict=True)
    e, n, u = np.transpose([proj(f)(*p) for f, p in zip(frames, points, strict=True)])
    d.agree(0.01, e=e, n=n, u=u, alpha=np.arctan2(e, n))
