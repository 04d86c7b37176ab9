"""The question of the lesson: sets or a graph, as an example, at random, typed or from a file."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from tardyviz.files.decoding import decode
from tardyviz.files.hitting_sets import READ_AS, Understood, hitting_set_text, understand
from tardyviz.files.messages import without_flags
from tardyviz.lessons.reduction.graph import PROBLEMS
from tardyviz.model import InputError
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.examples import EXAMPLES, GRAPHS, OVERLAPPING
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.ui import state
from tardyviz.ui.text import counted, plain

Headline = DeltaGenerator
"""The place above the stages that names the sets."""

MOST_BUDGET = 50
MOST_ELEMENTS, MOST_SETS = 500, 2000
_AUTO = "auto"
_FORMS = {_AUTO: "whatever it looks like", **READ_AS}
_READ, _VALID, _UPLOAD_ERROR = "reduction.read", "reduction.valid", "reduction.upload_error"
# What the stages keep about one question, and the value that each has for a new one.
_AFRESH = {
    "chosen": [],
    "_has_chosen": False,
    "focus": "none",
    "set": 1,
    "rounds": 1,
    "step": 1,
    "round": 0,
    "own": False,
}
# The least, the most and the first value of each.
_RANDOM = {
    "Elements": (1, 40, 10),
    "Sets": (1, 60, 12),
    "Elements in a set": (1, 40, 3),
    "Seed": (0, 10**9, 1),
}


def question_editor() -> tuple[Reduction, Understood, Headline]:
    session = st.session_state
    text_key = state.linked("sets", hitting_set_text(OVERLAPPING), packed=True)
    form_key = state.linked_choice("read_as", list(_FORMS))
    budget_key = state.linked("k", 2, range(MOST_BUDGET + 1))
    read = _read(session[text_key], session[form_key])
    error = session.get(_UPLOAD_ERROR)
    if isinstance(read, str):
        error, source = error or read, session.get(_VALID, Understood(OVERLAPPING, "sets"))
    else:
        if session.get(_VALID, read).question != read.question:
            for name, start in _AFRESH.items():
                state.set_linked(name, start)
        source = session[_VALID] = read

    example = _example_name(source)
    reduction = Reduction(source.question, session[budget_key])
    headline, editing = _top_row(source, example, reduction)
    with st.container(border=editing):
        if editing:
            _examples()
            _form(text_key, budget_key)
        if editing or error or source.notes:
            st.selectbox(
                "Read the text as",
                list(_FORMS),
                format_func=_FORMS.__getitem__,
                key=form_key,
                on_change=_read_the_file_again,
            )
        if error is not None:
            st.error(f"{plain(without_flags(error))} The page shows the last valid sets.")
        if editing or example is None:
            st.markdown(plain(source.summary))
        for note in source.notes:
            st.warning(plain(without_flags(note)))
    return reduction, source, headline


def _understand(content: str | bytes, form: str) -> Understood:
    source = understand(content, None if form == _AUTO else form)
    elements, sets = len(source.question.labels), len(source.question.sets)
    if elements > MOST_ELEMENTS or sets > MOST_SETS:
        raise InputError(
            f"There are {elements:,} elements and {sets:,} sets. "
            f"This lesson takes up to {MOST_ELEMENTS:,} and {MOST_SETS:,}."
        )
    return source


def _read(text: str, form: str) -> Understood | str:
    """What the text means, or why it is refused. Either is kept until the text changes."""
    asked, read = st.session_state.get(_READ, (None, ""))
    if asked != (text, form):
        try:
            read = _understand(text, form)
        except InputError as problem:
            read = str(problem)
        st.session_state[_READ] = (text, form), read
    return read


def _example_name(source: Understood) -> str | None:
    if source.graph is None:
        names = (name for name, (sets, _) in EXAMPLES.items() if sets == source.question)
    else:
        graphs = (name for name, (graph, *_) in GRAPHS.items() if graph == source.graph)
        names = (f"{PROBLEMS[source.form]} of {name}" for name in graphs)
    return next(names, None)


def write_headline(headline: Headline, name: str, reduction: Reduction) -> None:
    headline.markdown(
        f"**{name}**: {counted(reduction.elements, 'element')}, "
        f"{counted(reduction.sets, 'set')}, budget k = {reduction.k}",
        width="content",
    )


def _top_row(
    source: Understood, example: str | None, reduction: Reduction
) -> tuple[Headline, bool]:
    """The headline, and whether the editor is open."""
    own = "Your sets" if source.graph is None else f"{PROBLEMS[source.form]} of your graph"
    with st.container(horizontal=True, vertical_alignment="center"):
        headline = st.empty()
        write_headline(headline, example or own, reduction)
        editing = st.toggle("Edit or change", key=state.linked("_editing", False))
        if source.graph is None and not editing:
            st.button(
                "Start from a graph",
                icon=":material/hub:",
                type="tertiary",
                on_click=_start_from_a_graph,
                args=(example is not None,),
            )
    return headline, editing


def _start_from_a_graph(may_replace: bool) -> None:
    """The reader's own sets are not replaced without their asking."""
    if may_replace:
        _load_graph(next(iter(GRAPHS)), next(iter(PROBLEMS)))
        state.set_linked("stage", 1)
    else:
        state.set_linked("_editing", True)


def _load(text: str, form: str, k: int | None = None) -> None:
    state.set_linked("sets", text)
    state.set_linked("read_as", form)
    if k is not None:
        state.set_linked("k", k)
    st.session_state.pop(_UPLOAD_ERROR, None)


def _load_sets(question: HittingSet, k: int | None = None) -> None:
    _load(hitting_set_text(question), _AUTO, k)


def _load_graph(name: str, form: str) -> None:
    graph, *budgets = GRAPHS[name]
    edges = "\n".join(f"{graph.labels[one]} {graph.labels[other]}" for one, other in graph.edges)
    _load(edges, form, budgets[list(PROBLEMS).index(form)])


def _examples() -> None:
    rows = {"Sets": {name: partial(_load_sets, *example) for name, example in EXAMPLES.items()}}
    for form, problem in PROBLEMS.items():
        rows[f"{problem} of"] = {name: partial(_load_graph, name, form) for name in GRAPHS}
    for title, loaders in rows.items():
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(title, width=140)
            for name, load in loaders.items():
                st.button(name, key=state.key_of(f"example.{title}.{name}"), on_click=load)


def _form(text_key: str, budget_key: str) -> None:
    typed, others = st.columns(2)
    typed.text_area(
        "The sets, or a graph's edges, one a line",
        key=text_key,
        height=170,
        on_change=lambda: st.session_state.pop(_UPLOAD_ERROR, None),
        help="Labels are separated by spaces, or by commas, and then may hold spaces. {} is the "
        "empty set. A first line “elements: a, b, c” fixes the order, and may add unused "
        "elements. For edges, choose a graph problem below. A label alone is then a vertex.",
    )
    with others.container(horizontal=True, vertical_alignment="bottom"):
        st.number_input("Budget k", 0, MOST_BUDGET, key=budget_key, width=150)
        with st.popover("Random sets"):
            for label, limits in _RANDOM.items():
                st.number_input(label, *limits, key=state.key_of(f"random.{label}"))
            st.button("Draw the sets", on_click=_draw)
    others.file_uploader(
        "Or a file: sets, edges, a 0/1 matrix, PACE or DIMACS",
        key=state.key_of("upload"),
        on_change=_upload,
    )


def _draw() -> None:
    sizes = (st.session_state[state.key_of(f"random.{label}")] for label in _RANDOM)
    _load_sets(random_hitting_set(*sizes))


def _upload() -> None:
    """The file's own text is kept, so that it can still be read in another form."""
    session = st.session_state
    session.pop(_UPLOAD_ERROR, None)
    if (file := session.get(state.key_of("upload"))) is None:
        return
    form = session[state.key_of("read_as")]
    try:
        source = _understand(file.getvalue(), form)
    except InputError as problem:
        session[_UPLOAD_ERROR] = f"{file.name}: {problem}"
    else:
        text, _ = decode(file.getvalue())
        _load(text, form)
        session[_READ] = (text, form), source


def _read_the_file_again() -> None:
    if _UPLOAD_ERROR in st.session_state:
        _upload()
