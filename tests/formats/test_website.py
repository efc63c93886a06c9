import http.client
import re
import signal
import subprocess
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from support import MAIN, PATIENCE, SUPER, TERMINAL, tool

expect.set_options(timeout=60_000)


@pytest.fixture
def page():
    chromium, trouble = tool("chromium", "chromium-browser", "google-chrome"), []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page()
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", trouble.append)
        page.on(
            "request", lambda each: re.match(r"file:|data:|http://127\.0\.0\.1:", each.url) or trouble.append(each.url)
        )
        yield page
        browser.close()
    assert trouble == []


@pytest.fixture
def site(example):
    example.run("build", "--format", "html")
    return (example.root / "output/html/index.html").as_uri()


@pytest.fixture
def preview(example):
    with example.running("serve", "--port", 0, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://\S+", server.stdout.readline())[0]
        server.send_signal(signal.SIGINT)
        assert server.wait(PATIENCE) == 130


def test_a_number_leads_down_to_its_source(site, page):
    page.goto(site)
    page.get_by_role("link", name="460", exact=True).click()
    for step in (f"{MAIN}.throat.super_1993.E_d", f"{MAIN}.throat.super_1993.M", "vessels.super_1993.displacement"):
        page.locator(":target ~ ul").first.get_by_role("link", name=step, exact=True).click()
        expect(page.locator(":target")).to_have_text(step)
    page.locator(":target ~ p").get_by_role("link", name=re.compile("wa-rd.253.2,? Table 1", re.I)).first.click()
    expect(page.locator("tr:has(:target)")).to_contain_text("Ferry Landing Design, Phase I")


def test_the_units_switch_and_stay_switched(site, page):
    page.goto(site)
    page.get_by_role("button", name="SI").click()
    page.locator("main").get_by_role("link", name="Edmonds (1993 study)").click()
    first_table = page.locator("table").first
    expect(first_table.get_by_text("624 kN·m")).to_be_visible()
    expect(first_table.get_by_text("460 ft·kip")).to_be_hidden()
    assert page.locator(".equation math").count() > 10


def test_search_by_keyboard(site, page):
    page.goto(site)
    page.keyboard.press("/")
    page.keyboard.type("barge modifiers")
    expect(page.locator("#found a").first).to_contain_text("Modifiers")
    page.keyboard.press("Enter")
    expect(page.locator(":target")).to_have_text("Modifiers")


def test_it_fits_a_phone_and_prints_without_its_menus(site, page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(site)
    page.get_by_role("button", name="Menu").click()
    page.locator("nav").get_by_role("link", name="Edmonds (1993 study)").click()
    expect(page.locator("h1")).to_have_text("Edmonds (1993 study)")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.emulate_media(media="print")
    expect(page.locator("header")).to_be_hidden()


def test_every_link_and_picture_of_a_full_chapter_is_there(edmonds):
    edmonds.run("build", "--format", "html")
    files = edmonds.output()
    pages = {name: content.decode() for name, content in files.items() if name.endswith(".html")}
    anchors = {name: set(re.findall(r' id="([^"]+)"', html)) for name, html in pages.items()}
    for name, html in pages.items():
        assert not re.search("[\ue000-\ue00f]|<m[io]>\\\\", html)
        for link in set(re.findall(r'(?:href|src)="(?!data:)([^"]+)"', html)):
            target = urlsplit(urljoin(name, link))
            assert unquote(target.path) in files, (name, link)
            assert not target.fragment or unquote(target.fragment) in anchors[target.path], (name, link)


def test_the_preview_shows_an_edit_and_then_a_mistake(example, preview, page):
    page.goto(f"{preview}edmonds_1993/chapter.html")
    page.evaluate("window.isTheSamePage = true")
    example.edit(TERMINAL, "460 ft*kip", "465 ft*kip")
    expect(page.locator("table").first).to_contain_text("465 ft·kip")
    example.edit(SUPER, "long_ton", "tons")
    expect(page.get_by_role("alert")).to_contain_text(f"{SUPER}:4:17")
    expect(page.locator("table").first).to_contain_text("465 ft·kip")
    example.edit(SUPER, "tons", "long_ton")
    expect(page.locator("#problems")).to_be_hidden()
    assert page.evaluate("window.isTheSamePage")
    page.goto("about:blank")  # before the server stops


def test_the_preview_refreshes_the_search_and_the_header(example, preview, page):
    page.goto(f"{preview}edmonds_1993/chapter.html")
    page.get_by_role("searchbox").fill("quaystone")
    expect(page.locator("#found")).to_contain_text("0 found")
    example.write("terminals/edmonds_1993.md", "The quaystone is granite.\n")
    expect(page.locator("#found")).to_contain_text("granite")
    example.edit("criteria/manual.yaml", "\ntitle: ", "\ntitle: Renamed ")
    expect(page.locator("header .name")).to_contain_text("Renamed")
    page.goto("about:blank")


def test_the_preview_serves_the_site_and_nothing_else(example, preview):
    example.write("secret.html", "secret")
    (example.root / "output/html/link.html").symlink_to(example.root / "secret.html")

    def status(path, **headers):
        connection = http.client.HTTPConnection(urlsplit(preview).netloc, timeout=PATIENCE)
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert (urlsplit(preview).hostname, status("/"), status("/", Host="elsewhere.invalid")) == ("127.0.0.1", 200, 403)
    assert {
        status(path)
        for path in ("/../../secret.html", "/%2e%2e/%2e%2e/secret.html", "/link.html", "/edmonds_1993/", "/%00")
    } == {404}
