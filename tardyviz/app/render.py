"""Blocks, drawn with Streamlit."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import pandas as pd
import streamlit as st

from tardyviz.app import computing, controls, state
from tardyviz.app.components import component
from tardyviz.app.grid import draw_grid
from tardyviz.app.player import draw_player
from tardyviz.document import blocks, fields, steps
from tardyviz.document import controls as widgets
from tardyviz.document.blocks import Block, Code, Container, Words
from tardyviz.document.computing import Computation
from tardyviz.document.controls import Widget
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import Section
from tardyviz.document.slides import SlideOnly
from tardyviz.document.statements import Passage
from tardyviz.document.tags import anchor_html
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.scripts import plotly_address


def draw(content: Iterable[Block]) -> None:
    for block in content:
        match block:
            case blocks.Text() | Code():
                st.markdown(block.markdown)
            case blocks.Notice(markdown, tone):
                getattr(st, tone)(markdown)
            case blocks.Heading(text):
                st.header(text, anchor=False)
            case blocks.Formula(latex):
                st.latex(latex)
            case Passage():
                # search/browser/landing.js finds it by this key.
                key = f"part-{block.style}-{state.key_of(block.name)}"
                with st.container(key=key, gap="xsmall"):
                    draw(block.on_paper())
            case Words(text):
                st.text(text)
            case blocks.Anchor():
                st.html(anchor_html(block), width="content")
            case blocks.Mounted(part, data, action):
                view = action and controls.listen(part, action)
                data = data | {"part": part, "view": view, "library": plotly_address()}
                component("mount")(key=f"lasting-{part}", data=data)
            case Table():
                draw_table(block)
            case Picture():
                _picture(block)
            case Draggable():
                _draggable(block)
            case steps.Player():
                draw_player(block)
            case fields.TextGrid():
                draw_grid(block)
            case fields.FileField(label, _, take):
                controls.upload(label, take)
            case Widget():
                _control(block)
            case widgets.Button(label, action, key):
                look = "primary" if block.primary else "tertiary" if block.quiet else "secondary"
                controls.button(label, action, key, type=look, disabled=block.disabled)
            case widgets.Download(label, file_name, make):
                controls.download(label, (file_name, make))
            case Computation():
                computing.draw_computation(block)
            case blocks.AppForm(name, arguments):
                draw(blocks.flat(state.session().run.forms[name](*arguments)))
            case SlideOnly() | blocks.Printed():
                pass
            case Container():
                _container(block)
            case _:
                raise TypeError(f"Streamlit cannot draw {type(block).__name__}.")


def _container(block: Container) -> None:
    match block:
        case Section():
            state.session().run.stage = block.stage.slug
            draw(block.blocks)
            state.session().run.stage = ""
        case blocks.Columns():
            columns = st.columns(block.widths, gap=block.gap, vertical_alignment=block.align)
            for column, content in zip(columns, block.columns, strict=True):
                with column:
                    draw(content)
        case blocks.Inline():
            with st.container(horizontal=True, vertical_alignment=block.align, gap=block.gap):
                draw(block.blocks)
        case blocks.Stack():
            width: Any = block.width or "stretch"
            with st.container(key=block.key, gap=block.gap, width=width, border=block.border):
                draw(block.blocks)
        case blocks.Fold(blocks=[Code()]):
            # Sent only when opened, because the browser's highlighter holds up the first picture.
            fold = st.expander(block.title, key=state.key_of(block.title), on_change="rerun")
            with fold:
                draw(block.blocks if fold.open else ())
        case blocks.Fold():
            with st.expander(block.title):
                draw(block.blocks)
        case blocks.Popover():
            with st.popover(block.label):
                draw(block.blocks)
        case _:
            draw(block.blocks)


def draw_table(table: Table) -> None:
    frame = pd.DataFrame(list(table.rows), columns=list(table.headers))
    # An empty cell would otherwise turn a column of whole numbers into fractions.
    st.dataframe(frame.convert_dtypes(), hide_index=True)


def _picture(picture: Picture) -> None:
    data = {
        "id": picture.key,
        "content": picture.json,
        "description": picture.description,
        "view": picture.on_click and controls.listen(picture.name, picture.on_click),
        "library": plotly_address(),
    }
    height = picture.figure["layout"]["height"]
    component("chart")(key=state.key_of(picture.name), data=data, height=height)
    _table_fold(picture)


def _draggable(block: Draggable) -> None:
    view = controls.listen(block.name, block.actions()[block.name])
    live = {"view": view, "seen": state.session().seen, "library": plotly_address()}
    data = block.as_data() | live | {"id": block.picture.key}
    component("drag")(key=state.key_of(block.name), data=data)
    _table_fold(block.picture)


def _table_fold(picture: Picture) -> None:
    """It lies in the corner beside the axis title, if the figure has room there."""
    corner = "corner" if picture.figure["layout"]["margin"]["b"] >= 40 else "below"
    key = state.key_of(f"{picture.name}.table.{corner}")
    fold = st.expander("As a table", key=key, type="compact", on_change="rerun")
    if fold.open:
        with fold:
            draw_table(picture.as_table())


def _control(block: Widget) -> None:
    widget, options = _widget(block)
    if block.width is not None:
        options["width"] = block.width
    if isinstance(block, widgets.Options) and block.cell.value == "" and "" not in block.cell.among:
        block = replace(block, cell=replace(block.cell, value=None))
    if block.hide_label:
        options["label_visibility"] = "collapsed"
    controls.control(widget, block.label, block.cell, **options)


def _widget(block: Widget) -> tuple[Callable[..., Any], dict[str, Any]]:
    several = isinstance(block.cell.value, list)
    match block:
        case widgets.Toggle():
            return st.toggle, {}
        case widgets.Slider(decimals=0):
            return st.slider, {}
        case widgets.Slider(decimals=decimals):
            return st.slider, {"step": 10**-decimals, "format": f"%.{decimals}f"}
        case widgets.NumberField():
            return st.number_input, {}
        case widgets.TextField():
            return st.text_input, {"placeholder": block.placeholder or None, "autocomplete": "off"}
        case fields.TextArea():
            return st.text_area, {"placeholder": block.placeholder or None, "height": 170}
        case widgets.Menu() if several:
            return st.multiselect, {"format_func": block.text}
        case widgets.Menu():
            return st.selectbox, {"format_func": block.text}
        case widgets.Options(look="radio"):
            return st.radio, {"format_func": block.text}
        case widgets.Options():
            options = {"selection_mode": "multi"} if several else {"required": True}
            widget = st.pills if block.look == "pills" else st.segmented_control
            return widget, {**options, "format_func": block.text, "wrap": True}
    raise TypeError(f"Streamlit has no widget for {type(block).__name__}.")
