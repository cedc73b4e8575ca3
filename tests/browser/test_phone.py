"""Explorers on a narrow screen, under a finger."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

PHONE = {"width": 390, "height": 760}


@pytest.fixture
def phone(tab):
    tab.page.set_viewport_size(PHONE)
    return tab


def touch(page, slider, start, travel):
    """Put a finger on a slider at the share `start` of its length, and move it by (x, y) pixels."""
    slider.evaluate("(slider) => slider.scrollIntoView({ block: 'center', behavior: 'instant' })")
    track = slider.bounding_box()
    x, y = track["x"] + start * track["width"], track["y"] + track["height"] / 2
    screen = page.context.new_cdp_session(page)
    screen.send("Emulation.setTouchEmulationEnabled", {"enabled": True})

    def send(kind, *points):
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": list(points)})

    send("touchStart", {"x": x, "y": y})
    for step in range(1, 11) if any(travel) else ():
        send("touchMove", {"x": x + travel[0] * step / 10, "y": y + travel[1] * step / 10})
    send("touchEnd")
    return track


def test_a_phone_gets_a_narrower_figure(tab, case):
    page, explorer, name, setting = case
    box = tab.open(page).explorer(explorer)
    wide = int(box.image.get_attribute("width"))
    tab.page.set_viewport_size(PHONE)
    box.enter(name, setting)
    box.settle()
    assert box.image.evaluate("(image) => image.naturalWidth") < 0.75 * wide


def test_scrolling_across_a_slider_leaves_it_alone(phone, case):
    page, explorer, name, _ = case
    box = phone.open(page).explorer(explorer)
    slider = box.control(name).locator("[type=range]")
    before = slider.input_value()
    track = touch(phone.page, slider, 0.9, (2, -150))
    assert slider.bounding_box()["y"] < track["y"] - 50
    assert slider.input_value() == before
    assert not phone.page.evaluate("requestsToPython")


@pytest.mark.parametrize(("start", "travel"), [(0.99, (0, 0)), (0.6, (160, 4))])
def test_a_tap_or_a_drag_moves_a_slider(phone, case, start, travel):
    page, explorer, name, _ = case
    box = phone.open(page).explorer(explorer)
    touch(phone.page, box.control(name).locator("[type=range]"), start, travel)
    high = explorer.controls[name].high
    expect(box.field(name)).to_have_value(f"{high:g}")
    box.settle()
    assert phone.page.evaluate("requestsToPython")[-1]["settings"][name] == high


def test_the_control_last_moved_follows_the_reader_up_to_the_figure(phone, workbook):
    page, explorer = workbook
    box = phone.open(page).explorer(explorer)
    box.enter("L", 5)
    box.settle()
    box.box.evaluate("(box) => box.scrollIntoView({ behavior: 'instant' })")
    expect(box.control("L")).to_be_in_viewport(ratio=0.99)
    expect(box.control("factors")).not_to_be_in_viewport()


def test_copying_a_link_is_answered_in_view(phone, workbook):
    page, explorer = workbook
    box = phone.open(page).explorer(explorer)
    box.press("Copy a link to this case")
    expect(box.status).to_contain_text("link")
    expect(box.status).to_be_in_viewport()
