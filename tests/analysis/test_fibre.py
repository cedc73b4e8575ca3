import tracemalloc

import numpy as np
import pytest

from cftlib import ConvergenceError, InputError
from cftlib.analysis.fibre import (
    circular_fibres,
    default_laws,
    eccentric_path,
    eccentric_peak,
    envelope,
    fibres,
    load_strain,
    moment_curvature,
)
from cftlib.analysis.plastic import PlasticSection
from cftlib.materials import UNITY, Concrete, Steel, laws
from cftlib.sections import (
    Bars,
    Circle,
    CircularTube,
    ISection,
    Rectangle,
    RectangularTube,
    by_name,
    encased,
    filled,
    plain_concrete,
    reinforced_concrete,
)

S355, C30 = Steel(355), Concrete.measured(30)
TUBE = filled(CircularTube(300, 5), S355, C30)
BLOCK = plain_concrete(Rectangle(200, 100), C30)
LOPSIDED = reinforced_concrete(
    Rectangle(400, 300), C30, Bars(32, ((-90, 150), (90, 150)), Steel(500))
)
SHAPES = [
    TUBE,
    filled(by_name("RHS 300x200x10"), S355, C30, Bars.rectangle(20, 50, 100, Steel(500))),
    encased(Circle(500), by_name("HEB 240"), S355, C30, Bars.ring(8, 20, 205, Steel(500))),
    LOPSIDED,
]


def rigid_plastic(section):
    stiff = {
        role: laws.Bilinear.symmetric(m.f_y, 2e7)
        for role, _, m in section.parts
        if role != "concrete"
    }
    return {**stiff, "concrete": laws.ParabolaRectangle(30, 1e-5, 1.0)}


@pytest.mark.parametrize("axis", "yz")
@pytest.mark.parametrize("section", SHAPES, ids=str)
def test_fibres_keep_each_area_and_nearly_each_second_moment(section, axis):
    for role, z, area, _ in fibres(section, axis, strips=200).groups:
        assert area.sum() == pytest.approx(section.area(role))
        assert (area * z**2).sum() == pytest.approx(section.second_moment(axis, role), rel=1e-3)


def test_the_array_route_gives_the_same_fibres_as_sections():
    quick = circular_fibres(300, 5, *laws.biaxial_pairing(300, 5, 355, 30))
    for one, other in zip(quick.groups, fibres(TUBE).groups, strict=True):
        assert one.z == pytest.approx(other.z)
        assert one.area == pytest.approx(other.area)


@pytest.mark.parametrize("section", SHAPES, ids=str)
def test_a_section_has_the_same_resultants_alone_as_among_others(section):
    eps_0, kappa = np.random.default_rng(3).normal(0, [[[2e-3]], [[2e-5]]], (2, 7, 2))
    together = np.array(fibres([section, section]).resultants(eps_0, kappa))
    alone = np.array(fibres(section).resultants(eps_0[:, :1], kappa[:, :1]))
    assert alone == pytest.approx(together[..., :1], rel=1e-10, abs=1e-3)


def test_load_strain_shares_are_stress_times_area():
    result, own = load_strain(fibres(TUBE), [0.001, 0.01]), default_laws(TUBE)
    assert result.shares["tube"][0] == pytest.approx(210 * TUBE.A_a)
    assert result.shares["concrete"] == pytest.approx(
        own["concrete"].stress(result.strain) * TUBE.A_c
    )
    assert sum(result.shares.values()) == pytest.approx(result.N)


def test_moment_curvature_of_a_yielding_rectangle_has_its_closed_form():
    steel = {"concrete": laws.Bilinear.symmetric(420)}
    path = moment_curvature(fibres(BLOCK, laws=steel, strips=400))
    ratio, M_pl = path.kappa[1:] / (0.002 / 100), 420 * 100 * 200**2 / 4
    expected = M_pl * np.where(ratio < 1, 2 / 3 * ratio, 1 - 1 / (3 * ratio**2))
    assert path.M[1:] == pytest.approx(expected, rel=1e-4)


def test_moment_curvature_holds_its_force_and_ends_where_it_cannot():
    section = fibres(encased(Rectangle(400, 400), by_name("HEB 200"), S355, C30))
    N = np.array([-1e6, 0, 0.9 * eccentric_peak(section).N])
    path = moment_curvature(section, N)
    alive = np.isfinite(path.M)
    assert abs(path.N - N)[alive].max() < 1
    assert path.residual[alive].max() <= 1e-8
    assert path.strain[alive].max() <= 0.02
    assert alive[:, 2].sum() < alive[:, 1].sum()
    assert (np.diff(alive.astype(int), axis=0) <= 0).all()


@pytest.mark.parametrize("section", SHAPES, ids=str)
def test_the_envelope_of_rigid_plastic_laws_is_the_plastic_curve(section):
    found = envelope(fibres(section, laws=rigid_plastic, strips=300), points=9)
    bending = PlasticSection.factored(section, UNITY).bending("y")
    exact = [bending.at_force(N).M for N in found.N[2:]]
    assert found.M[2:] == pytest.approx(exact, rel=3e-3)


def test_the_design_law_stops_at_its_own_strain_with_the_textbook_stress_block():
    design = {"concrete": laws.ParabolaRectangle(20)}
    peak = eccentric_peak(fibres(BLOCK, laws=design, strips=200), e=60)
    depth = (100 - 60) / (99 / 238)  # the block's centroid lies 99/238 of its depth down
    assert (peak.N, peak.strain) == pytest.approx((17 / 21 * 20 * 100 * depth, 0.0035), rel=1e-3)
    assert peak.at_limit


def test_the_peak_is_the_highest_balanced_state_of_a_plain_scan():
    """No Newton and no path: look through every plane of strain on a grid."""
    section = fibres(filled(CircularTube(400, 3), Steel(235), Concrete.measured(90)))
    face, slope = np.meshgrid(np.geomspace(0.001, 0.02, 300), np.linspace(0, 3, 300), indexing="ij")
    N, M = 0, 0
    for _, z, area, law in section.groups:
        force = (
            law.stress(face[..., None, None] * (1 + slope[..., None, None] * (z / 200 - 1))) * area
        )
        N, M = N + force.sum((2, 3)), M + (force * z).sum((2, 3))
    for e in (4, 40, 200):
        miss = M - N * e
        crossing = (miss[:, :-1] < 0) & (miss[:, 1:] >= 0)
        share = miss[:, :-1][crossing] / np.diff(miss)[crossing]
        highest = (N[:, :-1][crossing] - share * np.diff(N)[crossing]).max()
        assert highest == pytest.approx(eccentric_peak(section, e).N, rel=2e-3)


@pytest.mark.parametrize("shape", ["circular", "rectangular", "encased"])
def test_softening_thin_walls_and_tiny_eccentricities_hide_no_peak(shape):
    random = np.random.default_rng(5)
    t, f_y, f_c = random.uniform((1, 200, 10), (12, 800, 140), (120, 3)).T
    make = {
        "circular": lambda t, *m: filled(CircularTube(400, t), *m),
        "rectangular": lambda t, *m: filled(RectangularTube(400, 300, t), *m),
        "encased": lambda t, *m: encased(Rectangle(400, 400), ISection(250, 250, t, 2 * t), *m),
    }[shape]
    sections = fibres(list(map(make, t, map(Steel, f_y), map(Concrete.measured, f_c))))
    e = 400 * 10 ** random.uniform(-8, 0.5, 120)
    path, peak = eccentric_path(sections, e, steps=250), eccentric_peak(sections, e)
    assert pytest.approx(path.N.max(axis=0), rel=4e-3) == peak.N
    assert abs(path.M - path.N * e).max() < 1e-7 * (path.N * (200 + e)).max()
    assert peak.residual.max() < 1e-3


def test_a_second_higher_hump_is_found():
    humps = laws.tabulated([-1, 0, 0.002, 0.005, 0.012, 0.02], [-1e4, 0, 30, 28, 40, 10])
    peak = eccentric_peak(fibres(BLOCK, laws={"concrete": humps}))
    assert (peak.N, peak.strain) == pytest.approx((40 * 200 * 100, 0.012), rel=5e-3)


def test_the_peak_is_continuous_at_zero_eccentricity_and_falls_with_it():
    N = eccentric_peak(fibres(SHAPES[2]), [0, 1e-9, 1e-3, 1, 10, 100, 1e4, 1e6], tolerance=1e-5).N
    assert N[:3] == pytest.approx(N[0], rel=1e-4)
    assert (np.diff(N[2:]) < 0).all()


def test_mirroring_a_section_mirrors_its_response():
    bars = Bars(32, ((-90, -150), (90, -150)), Steel(500))
    mirrored, e = reinforced_concrete(Rectangle(400, 300), C30, bars), np.array([-80, 0, 20, 120])
    one, other = eccentric_peak(fibres(LOPSIDED), e), eccentric_peak(fibres(mirrored), -e)
    assert pytest.approx(other.N, rel=1e-3) == one.N
    assert one.N[2] > one.N[1]  # the bars draw the centre of resistance towards them


def test_a_mixed_batch_equals_its_sections_one_by_one():
    together = eccentric_peak(fibres(SHAPES), np.array([[10.0], [90.0]])).N
    singly = [eccentric_peak(fibres(section), [10, 90]).N for section in SHAPES]
    assert together == pytest.approx(np.transpose(singly), rel=1e-3)


def test_working_memory_does_not_grow_with_the_cases_and_progress_is_told():
    def memory(count):
        calls = []
        tracemalloc.start()
        eccentric_peak(section, np.linspace(1, 99, count), progress=lambda *c: calls.append(c))
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert calls[-1] == (count, count)
        return used

    section = fibres(TUBE)
    assert memory(12_000) < 1.5 * memory(2_100)


def test_a_load_that_cannot_balance_gives_no_number():
    peak = eccentric_peak(fibres(BLOCK), [50, 150])
    assert peak.converged.tolist() == [True, False]
    with pytest.raises(ConvergenceError, match="e = 150"):
        eccentric_path(fibres(BLOCK), 150)


def test_results_show_themselves():
    section = fibres(TUBE)
    assert f"{eccentric_peak(section, 30).N / 1e3:.0f}" in eccentric_peak(section, 30)._repr_html_()
    assert "Greatest residual" in moment_curvature(section, steps=5)._repr_html_()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: moment_curvature(fibres(TUBE), 2e7), "more than the section can carry"),
        (lambda: fibres(TUBE, strips=1), "strips"),
        (lambda: fibres([]), "empty"),
        (lambda: fibres(TUBE, laws={"steel": laws.Elastic(1)}), "role 'steel'"),
        (lambda: fibres(TUBE, laws={"tube": abs}), "Custom"),
        (lambda: eccentric_peak(fibres(SHAPES), [1, 2, 3]), "shapes do not match"),
        (lambda: eccentric_peak(fibres(TUBE), np.nan), "finite"),
        (lambda: circular_fibres(300, 5, *laws.biaxial_pairing(300, 5, np.ones(3), 30)), "3 sets"),
    ],
)
def test_bad_input_names_its_fault(call, message):
    with pytest.raises(InputError, match=message):
        call()
