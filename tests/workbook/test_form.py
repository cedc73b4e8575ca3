import pytest

from cftlib import InputError
from cftlib.exercises.design_your_own import first_diameter
from cftlib.explorers.design_your_own import designer
from cftlib.materials import Concrete, Steel
from cftlib.sections import CircularTube, filled
from cftlib.workbook import form

# As release 1.0.0 saved it. Every later release must open it.
SAVED = b"""\xef\xbb\xbf# cft schedule format 1
id,shape,D,t,steel,concrete,L,gamma_a,gamma_c,gamma_s,case,N_Ed,My_top
'=C1,circular,273,8,S275,C40/50,3500,1,1.4,1.15,wind,1200,35
"""
COLUMNS = [
    {"name": "=Słup, 1", "inner": "HEB 120", "with_bars": True, "n_bars": 6, "factors": "polish"},
    {"shape": form.RECTANGULAR, "H": 400, "B": 250, "t": 10},
    {"shape": form.RECTANGULAR, "hot_finished": False, "r_out": 20, "L": 3.3},
    {"shape": form.ENCASED, "with_bars": True, "n_bars": 4, "factors": "own", "gamma_a": 1.1},
    {"shape": form.ENCASED_ROUND, "D": 400, "with_bars": True, "n_bars": 8, "steel": "S460"},
    {"shape": form.PARTIAL, "profile": "HEM 300", "loads": "N_Ed\tphi_t\tVz [MN]\n900\t2\t0,1"},
    {"loads": "N_Ed,N_G_Ed,phi_t,moment_from_axial\n900,0,2,yes"},
]


@pytest.mark.parametrize("values", COLUMNS)
def test_a_saved_case_opens_again_and_checks_alike(cft, tmp_path, values):
    settings = designer.settings(values)
    view, path = designer(**values), tmp_path / "column.csv"
    path.write_bytes(view.download("Save the case").data())
    opened = designer.open(path.read_bytes())
    assert form.save(opened) == path.read_bytes()
    for name in values.keys() - {"loads"}:
        assert opened[name] == settings[name]
    worst = max(row["utilisation"] for row in cft("check", path, "--format", "json").json)
    assert f"{worst:.3f}" == view.values["Utilisation"]
    assert sum("governs" in row[-1] for row in view.table.rows) == 1


def test_the_first_format_opens_and_a_later_one_is_refused():
    settings = designer.open(SAVED)
    shown = [settings[name] for name in ("name", "D", "L", "factors", "steel")]
    assert shown == ["=C1", 273, 3.5, "polish", "S275"]
    with pytest.raises(InputError, match="later release"):
        designer.open(SAVED.replace(b"format 1", b"format 2"))


@pytest.mark.parametrize(
    "data",
    [
        b"id,section,fy,fck,L,N_Ed\nA,CHS 273x8,345,30,4000,900",
        b"id,section,fy,fck,Ecm,L,N_Ed\nA,CHS 273x8,355,30,30000,4000,900",
        b"id,section,fy,fck,L,N_Ed\nA,CHS 273x8,355,30,4000,900\nA,CHS 273x8,355,30,5000,900",
        b"id,section,fy,fck,L,N_Ed\nA,CHS 273x8,355,30,4000,900\nB,CHS 273x8,355,30,4000,900",
    ],
)
def test_what_the_controls_cannot_hold_is_refused_and_not_rounded(data):
    with pytest.raises(InputError, match="use cft check"):
        designer.open(data)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: designer.open(b""), "The file was not opened: it is empty"),
        (lambda: designer.open("id,L\nSäule,1".encode("cp1252")), "save the file as CSV UTF-8"),
        (lambda: designer(loads="N_Ed\tMy_top\n1,200\t5"), "1200 or 1.2. Retype it"),
        (lambda: designer(loads="case,N_Ed,My_tpo\na,900,5"), "if it means My_top, rename it"),
    ],
)
def test_the_page_gives_no_advice_that_needs_the_command_line(attempt, message):
    with pytest.raises(InputError) as refusal:
        attempt()
    assert str(refusal.value).endswith(message)


def test_a_ratio_that_understates_the_overload_says_so():
    bent, sheared = (designer(loads=f"N_Ed,My_top\n100,{M}") for M in (3000, 5000))
    assert float(sheared.values["Utilisation"]) < float(bent.values["Utilisation"])
    assert "understates" in sheared.notes[0]
    assert "understates" not in " ".join(bent.notes)


def test_the_page_finds_a_size_that_passes_and_writes_its_calculation():
    view = designer(find=True)
    assert view.values["Verdict"] == "fails"
    assert view.values["Lightest that passes"].startswith("CHS 355.6×8,")
    assert designer(t=8).values["Verdict"] == "passes"
    assert b"Load case 2: uneven" in view.download("Download the calculation").data()


def test_the_first_diameter_carries_its_load():
    D = first_diameter(3.3e6, 0.85, 55, 355, 20)
    section = filled(CircularTube(D, D / 55), Steel(355), Concrete.characteristic(30))
    assert 0.85 * (section.A_a * 355 + section.A_c * 20) == pytest.approx(3.3e6)
