"""Chromium, Firefox and WebKit behind one interface, WebDriver. Playwright would need its own builds of two."""

import os
import shutil
import subprocess
from contextlib import contextmanager

import pytest
from selenium import webdriver

from tests.browser.driver import CHROMIUMS, QUIET


def program(*names):
    """Selenium is given every path, so that it downloads nothing and reports to nobody."""
    return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"no {names[0]} on PATH")


def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = program(*CHROMIUMS)
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for argument in ["--headless", "--accept-lang=en-GB", *QUIET, *["--no-sandbox"] * is_root]:
        options.add_argument(argument)
    return webdriver.Chrome(options, webdriver.ChromeService(program("chromedriver")))


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = program("firefox-esr", "firefox")
    options.add_argument("-headless")
    options.set_preference("intl.accept_languages", "en-GB")
    options.set_preference("network.dns.disabled", True)  # for any traffic that geckodriver leaves on
    return webdriver.Firefox(options, webdriver.FirefoxService(program("geckodriver")))


@contextmanager
def webkit():
    """WebKitGTK cannot run without a screen, and has no background traffic."""
    driver, command = program("WebKitWebDriver"), [program("Xvfb"), "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen([*command, "-screen", "0", "1400x1100x24"], stdout=subprocess.PIPE) as screen:
        try:
            settings = {"DISPLAY": f":{int(screen.stdout.readline())}", "GDK_BACKEND": "x11"}
            service = webdriver.WebKitGTKService(driver, env=os.environ | settings | {"LC_ALL": "C.UTF-8"})
            with webdriver.WebKitGTK(service=service) as browser:
                yield browser
        finally:
            screen.terminate()


ENGINES = [chromium, firefox, webkit]
