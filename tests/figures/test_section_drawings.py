"""A region as drawn, held to its exact area and moments."""

import numpy as np
import pytest
import shapely

from cftlib.figures.sections import region_patch
from cftlib.materials import Concrete, Steel
from cftlib.sections import Bars, CircularTube, ISection, RectangularTube, filled

STEEL, CONCRETE = Steel(355), Concrete.measured(30)
SECTIONS = (
    filled(CircularTube(400, 8), STEEL, CONCRETE, bars=Bars.ring(5, 20, 150, STEEL)),
    filled(
        RectangularTube(400, 250, 8, 20), STEEL, CONCRETE, profile=ISection(160, 160, 8, 13, 15)
    ),
    filled(RectangularTube(200, 100, 5), STEEL, CONCRETE),
)


@pytest.mark.parametrize("region", [part.region for s in SECTIONS for part in s.parts])
def test_the_outline_encloses_the_region_with_its_holes_turning_the_other_way(region):
    at, scale = np.array([30, -70]), 100  # curves are flattened to a fraction of one unit
    path = region_patch(region, tuple(at)).get_path()
    path = type(path)(scale * path.vertices, path.codes)
    loops = [shapely.Polygon(points / scale - at) for points in path.to_polygons()]
    areas = np.array([loop.area * (1 if loop.exterior.is_ccw else -1) for loop in loops])
    assert areas.sum() == pytest.approx(region.A, rel=1e-3)
    moments = areas @ [(loop.centroid.y, loop.centroid.x) for loop in loops]
    assert moments == pytest.approx(region.moments[1:3], abs=0.05 * region.A)
