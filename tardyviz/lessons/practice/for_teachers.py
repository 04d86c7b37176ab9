"""The same questions for a whole class."""

from functools import partial

import streamlit as st

from tardyviz.lessons.practice.choose import Place
from tardyviz.practice import EDITIONS
from tardyviz.practice.worksheet import worksheet_html
from tardyviz.ui import share


def for_teachers(place: Place) -> None:
    with st.expander("For teachers: the same questions for everyone"):
        st.markdown(
            "The link under “Share or save” gives everyone this topic and set. Or print them:"
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            one_of_each = len(EDITIONS[place.edition][place.topic].mix)
            count = st.number_input("Questions", 1, 30, max(7, one_of_each), width=150)
            sheet = partial(worksheet_html, place.topic, place.seed, count, place.edition)
            share.download("Worksheet", ("worksheet.html", sheet))
            share.download("Key", ("key.html", partial(sheet, key=True)))
