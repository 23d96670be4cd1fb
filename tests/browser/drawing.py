"""A student who draws the vineyard's system curve, in a notebook or on the site."""

import re

from playwright.sync_api import expect


def draw_system_curve(form):
    """It passes through 15, 21 and 39 m."""
    a, b, c = (form.locator(f"[data-handle={name}]") for name in "ABC")
    box, mouse = form.locator("input[type=text]"), form.page.mouse
    expect(box.nth(1)).to_have_value("")

    box.nth(0).fill("49.2 ft")
    expect(a).to_have_attribute("aria-valuenow", re.compile(r"^14\.99"))
    b.hover()
    at_15, at_4 = a.bounding_box(), b.bounding_box()
    mouse.down()
    mouse.move(at_4["x"] + 30, at_4["y"] + 13 + (at_15["y"] - at_4["y"]) * 17 / 11, steps=3)
    mouse.up()
    expect(box.nth(1)).to_have_value("21 m")
    expect(form.locator(".pumplab-ruler .pumplab-tag")).to_have_text(["20.0 L/s", "21.0 m"])

    for key in [*["Shift+ArrowUp"] * 5, "ArrowDown", "ArrowDown", "Enter"]:
        c.press(key)
    expect(box.nth(2)).to_have_value("27 m")
    expect(form.get_by_role("status")).to_contain_text("you drew a straight line")
    expect(c).to_have_attribute("data-verdict", "wrong")
    box.nth(2).fill("39 m")
    c.press("Enter")
    expect(form).to_have_attribute("data-standing", "solved")
