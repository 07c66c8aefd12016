"""Pages and their forms, read and sent as a browser without scripts would."""

from dataclasses import dataclass
from urllib.parse import urljoin

import lxml.html
from werkzeug.datastructures import MultiDict


@dataclass(frozen=True)
class Form:
    """What pressing one button would send. It can be kept, like a tab that is left open."""

    address: str
    values: tuple
    # By the name of each control, the values of its tick boxes.
    controls: dict

    def filled(self, typed):
        """True and False tick and untick all the boxes of a name, and a list says which to tick."""
        data = MultiDict(self.values)
        for name, value in typed.items():
            assert name in self.controls, f"the form for {self.address} has no field {name}"
            if isinstance(value, bool):
                value = self.controls[name] if value else []
            data.setlist(name, value if isinstance(value, list) else [value])
        return data


class Page:
    def __init__(self, response):
        self.address, self.status = response.request.path, response.status_code
        self.tree = lxml.html.fromstring(response.text)
        self.text = words(self.tree)

    def all(self, path, **values):
        return self.tree.xpath(path, **values)

    def link(self, text):
        """The address of the first link in the page's body that reads so."""
        found = self.all("//main//a[normalize-space() = $text]/@href", text=text)
        assert found, f"{self.address} has no link '{text}': {self.text}"
        return str(found[0])

    def form(self, having, press=None):
        """The first form with a control that fits the XPath condition `having`.

        That control is pressed if it is a button, and otherwise the one that fits `press`.
        """
        found = self.all(f"//*[self::button or self::input or self::select][{having}]")
        assert found, f"{self.address} has no control with {having}: {self.text}"
        control = found[0]
        named = self.all("//form[@id = $id]", id=control.get("form", ""))
        form = named[0] if named else next(control.iterancestors("form"))
        button = control
        if control.tag != "button":
            button = form.xpath(f".//button[{press or 'true()'}]")[0]
        values = [(str(name), str(value)) for name, value in form.form_values()]
        if button.get("name"):
            values.append((button.get("name"), button.get("value", "")))
        controls = {each.name: [] for each in form.inputs}
        for box in form.xpath(".//input[@type = 'checkbox']"):
            controls[box.name].append(box.get("value", "on"))
        action = button.get("formaction") or form.get("action", "")
        return Form(urljoin(self.address, action), tuple(values), controls)


def words(element):
    return " ".join(element.text_content().split())
