"""The controls of live.py. An option's `value` is JSON, so that it comes back with its type."""

from html import escape

from tardyviz.document import controls
from tardyviz.document.controls import Button, Download, Menu, Options, Widget
from tardyviz.document.fields import FileField, TextArea, TextGrid
from tardyviz.document.html import inline_html
from tardyviz.document.tags import as_attribute, tag
from tardyviz.files.limits import MOST_BYTES


def button_html(button: Button | Download, name: str) -> str:
    label = inline_html(button.label)
    if isinstance(button, Download):
        return tag("button", label, type="button", data_key=name, data_download=name)
    return tag(
        "button",
        label,
        type="button",
        class_="primary" if button.primary else "quiet" if button.quiet else None,
        aria_disabled=str(button.disabled).lower(),
        data_key=name,
        data_action=name,
    )


def file_html(field: FileField, name: str) -> str:
    label = tag("span", inline_html(field.label), class_="label")
    chooser = tag("input", type="file", data_file=name, data_most=MOST_BYTES)
    return tag("label", label, chooser, class_="control", data_key=name)


def widget_html(widget: Widget, name: str) -> str:
    look = "label unseen" if widget.hide_label else "label"
    label, value = inline_html(widget.label), widget.cell.value
    outer = {"data_key": name, "style": widget.width and f"width: {widget.width}px"}
    if isinstance(widget, TextGrid):
        data = {"view": name, "label": widget.label, "headers": widget.headers, "rows": value}
        return tag("div", class_="grid", data_grid=as_attribute(data), **outer)
    if isinstance(widget, Options) or (isinstance(widget, Menu) and isinstance(value, list)):
        parts = tag("legend", label, class_=look), _options(widget, name)
        return tag("fieldset", *parts, class_="control", data_action=name, **outer)
    if isinstance(widget, controls.Toggle):
        box = tag("input", type="checkbox", role="switch", checked=value, data_action=name)
        return tag("label", box, tag("span", label, class_=look), class_="toggle", **outer)
    parts = tag("span", label, class_=look), _field(widget, name)
    return tag("label", *parts, class_=f"control {type(widget).__name__.lower()}", **outer)


def _options(widget: Options | Menu, name: str) -> str:
    value, html = widget.cell.value, ""
    several = isinstance(value, list)
    written = inline_html if isinstance(widget, Options) else escape
    for option in widget.cell.among:
        box = tag(
            "input",
            type="checkbox" if several else "radio",
            name=name,
            value=as_attribute(option),
            checked=option in value if several else option == value,
        )
        html += tag("label", box, tag("span", written(widget.text(option))))
    return tag("div", html, class_=f"options {getattr(widget, 'look', 'pills')}")


def _field(widget: Widget, name: str) -> str:
    value, among = widget.cell.value, widget.cell.among
    match widget:
        case Menu():
            options = (
                tag("option", escape(widget.text(it)), value=as_attribute(it), selected=it == value)
                for it in among
            )
            return tag("select", *options, data_action=name)
        case controls.TextField():
            typing = {"placeholder": widget.placeholder or None, "autocomplete": "off"}
            return tag("input", type="text", value=value, data_action=name, **typing)
        case TextArea():
            # HTML drops a text area's first line break.
            hint = widget.placeholder or None
            return tag("textarea", "\n", escape(value), rows=6, placeholder=hint, data_action=name)
    numbers = {} if among is None else {"min": among[0], "max": among[-1]}
    numbers |= {"value": value, "data_action": name}
    match widget:
        case controls.NumberField():
            return tag("input", type="number", required=True, **numbers)
        case controls.Slider(decimals=decimals):
            slider = tag("input", type="range", step=10**-decimals, **numbers)
            return tag("span", slider, tag("span", str(value), aria_hidden="true"))
    raise TypeError(f"There is no HTML for {type(widget).__name__}.")
