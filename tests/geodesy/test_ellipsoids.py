import numpy as np
import pyproj
import pytest
from geographiclib.geodesic import Geodesic

from quizgen.geodesy.arcs import meridian_arc
from quizgen.geodesy.ellipsoids import ELLIPSOIDS, Ellipsoid, parameters, read_ellipsoid

PROJ_NAMES = {
    "hayford": "intl",
    "wgs84": "WGS84",
    "grs80": "GRS80",
    "bessel": "bessel",
    "clarke1866": "clrk66",
    "airy": "airy",
    "krassowsky": "krass",
}


@pytest.mark.parametrize("name", ELLIPSOIDS)
def test_parameters_agree_with_proj(name):
    reference = pyproj.Geod(ellps=PROJ_NAMES[name])
    ours = parameters(ELLIPSOIDS[name].a, ELLIPSOIDS[name].inv_f)
    assert (ours["a"], ours["b"]) == pytest.approx((reference.a, reference.b), abs=1e-6)
    assert ours["e2"] == pytest.approx(reference.es, abs=1e-13)


def test_reads_names_and_its_own_json():
    assert read_ellipsoid("WGS 84") == ELLIPSOIDS["wgs84"]
    assert read_ellipsoid("International 1924") == ELLIPSOIDS["hayford"]
    invented = Ellipsoid(6378140.125, 298.257)
    assert read_ellipsoid(invented.to_json()) == read_ellipsoid(invented.show(",")) == invented


@pytest.mark.parametrize("latitude", [-90, -33.5, 0, 10, 61, 90])
def test_meridian_arc_agrees_with_geographiclib(latitude):
    expected = np.sign(latitude) * Geodesic.WGS84.Inverse(0, 0, latitude, 0)["s12"]
    arc = meridian_arc(6378137.0, 0.0066943799901413165, np.radians(latitude))
    assert arc == pytest.approx(expected, abs=1e-6)
