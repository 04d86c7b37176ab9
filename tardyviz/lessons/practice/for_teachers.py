"""The same questions for a whole class."""

from functools import partial

import streamlit as st

from tardyviz.lessons.practice.choose import Place
from tardyviz.practice import EDITIONS
from tardyviz.practice.worksheet import worksheet_html
from tardyviz.ui import controls, state
from tardyviz.ui.controls import control


def for_teachers(place: Place) -> None:
    with st.expander("For teachers: the same questions for everyone"):
        st.markdown(
            "The link under “Share or save” gives everyone this topic and set. Or print them:"
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            one_of_each = len(EDITIONS[place.edition][place.topic].mix)
            count = control(
                st.number_input,
                "Questions",
                state.switch("_printed", max(7, one_of_each), range(1, 31)),
                width=150,
            )
            sheet = partial(worksheet_html, place.topic, place.seed, count, place.edition)
            controls.download("Worksheet", ("worksheet.html", sheet))
            controls.download("Key", ("key.html", partial(sheet, key=True)))
