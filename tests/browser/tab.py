"""A visitor in any of the engines. WebDriver does not wait by itself, so each step here waits for its state."""

from selenium.common.exceptions import TimeoutException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.driver import SETTLED, THUMB, box_of

# What is said by the elements that are drawn.
WORDS = """return [...document.querySelectorAll(arguments[0])]
  .filter(each => each.getClientRects().length && getComputedStyle(each).visibility === "visible")
  .map(each => each.matches("input") ? each.value : each.textContent)"""
NOTE_ERRORS = """window.errors = [];
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));"""
HOSTS = "return performance.getEntriesByType('resource').map(each => new URL(each.name).hostname)"


class Tab:
    def __init__(self, browser, base_url):
        self.browser, self.base_url, self.run = browser, base_url, browser.execute_script

    def open(self, path):
        self.browser.get(f"{self.base_url}/{path}")
        self.run(NOTE_ERRORS)
        return self.settled()

    def reload(self):
        self.assert_no_fault()
        self.browser.refresh()
        self.run(NOTE_ERRORS)
        return self.settled()

    def _until(self, holds, wanted, seen=str):
        try:
            return WebDriverWait(self.browser, 60, poll_frequency=0.03).until(lambda _: holds())
        except TimeoutException:
            raise AssertionError(f"Waited in vain for {wanted}. {seen()}") from None

    def comes_to(self, condition):
        """In JavaScript."""
        self._until(lambda: self.run(f"return Boolean({condition})"), condition)
        return self

    def settled(self):
        return self.comes_to(SETTLED)

    def words(self, selector):
        return self.run(WORDS, selector)

    def shows(self, selector, words=""):
        def holds():
            return any(words in each for each in self.words(selector))

        self._until(holds, f"{words!r} in {selector}", lambda: self.words(selector))

    def hides(self, selector):
        self._until(lambda: not self.words(selector), f"no {selector}", lambda: self.words(selector))

    def holds(self, name, text):
        self._until(lambda: self.words(box_of(name)) == [text], text, lambda: self.words(box_of(name)))

    def answers(self, name, value):
        self.shows(f'.answer[data-result="{name}"] .value', value)

    def _find(self, selector):
        self.shows(selector)
        element = self.browser.find_element(By.CSS_SELECTOR, selector)
        self.run("arguments[0].scrollIntoView({ block: 'center' })", element)
        return element

    def click(self, selector):
        self._find(selector).click()

    def keys(self, *keys):
        """To whatever has the focus."""
        ActionChains(self.browser).send_keys(*keys).perform()

    def type(self, name, text, end=Keys.ENTER):
        self.click(box_of(name))
        self.run("document.activeElement.select()")
        self.keys(text, end)

    def hold(self, position):
        """Drag the slider there, and keep the button down."""
        self.shows("#live[data-ready] svg.marks")
        slider = self._find("#slider")
        last, width = int(slider.get_property("max")), slider.rect["width"] - THUMB
        start, end = (
            round((int(each) / last - 0.5) * width) for each in (slider.get_property("value"), position)
        )
        moves = ActionChains(self.browser, duration=0).move_to_element_with_offset(slider, start, 0)
        moves.click_and_hold().move_to_element_with_offset(slider, end, 0).perform()

    def release(self):
        ActionChains(self.browser).release().perform()

    def assert_no_fault(self):
        faults = self.words(".katex-error, .stException") + self.run("return errors")
        faults += set(self.run(HOSTS)) - {"127.0.0.1", ""}
        assert not faults, faults
