"""What stands around a stage, in the app and on a site: the contents, the tools and the ways on."""

from collections.abc import Iterator
from html import escape

from tardyviz.document.blocks import Anchor, Blocks, Inline, Notice
from tardyviz.document.page import Page
from tardyviz.document.tags import place_html
from tardyviz.document.text import plain
from tardyviz.state.outline import ALL, Lesson, Stage
from tardyviz.state.tab import REFUSAL, Tab

_MASTHEAD = (
    '<div class="masthead"><b>tardyviz</b> <span>Heeger and Molter’s '
    '<a href="https://arxiv.org/abs/2404.14208" target="_blank">'
    "<cite>Minimizing the Number of Tardy Jobs</cite></a><span>, step by step</span></span></div>"
)
_OPTIONAL = " <small>optional</small>"


def _to(tab: Tab, route: str, stage: str | None = None, **place: object) -> str:
    return tab.link_to(route, stage, **place).address


def masthead_html(contents: str) -> str:
    """On a narrow screen the list lies behind a button, which browser/contents.js works."""
    return (
        f'{_MASTHEAD}<div class="contents"><button aria-expanded="false">Contents</button>'
        f'<nav class="lessons" aria-label="Lessons">{contents}</nav></div>'
    )


def contents_html(tab: Tab) -> str:
    return "".join(lesson_html(tab, lesson) for lesson in tab.course.values())


def lesson_html(tab: Tab, lesson: Lesson) -> str:
    here, several = lesson is tab.lesson, len(lesson.stages) > 1
    html = f"<p>{escape(lesson.part)}</p>" if lesson.part else ""
    link = place_html(_to(tab, lesson.route), escape(lesson.title), current=here)
    aside = f" <small>{lesson.core_minutes} min</small>" if lesson.core else _OPTIONAL
    html += f"<div>{link}{aside if lesson.recap else ''}</div>"
    if here and several:
        html += f'<nav class="stages" aria-label="Stages">{_stages(tab)}</nav>'
    return html


def _stages(tab: Tab) -> str:
    lesson, slug, html = tab.lesson, tab.slug, ""
    for number, stage in enumerate(lesson.stages, start=1):
        if stage.slug in lesson.groups:
            html += f"<p>{escape(lesson.groups[stage.slug])}</p>"
        text = f"<i>{number}</i> " if lesson.in_sequence else ""
        text += escape(stage.title) + (_OPTIONAL if stage.deeper and lesson.core else "")
        html += place_html(_to(tab, tab.route, stage.slug), text, current=stage.slug == slug)
    if lesson.in_sequence:
        html += place_html(_to(tab, tab.route, ALL), "<i></i> All on one page", current=slug == ALL)
    return html


def headed_stage(tab: Tab) -> Stage | None:
    """With all stages on one page, each section has its own heading."""
    several = len(tab.lesson.stages) > 1
    return tab.stage if several and tab.slug != ALL and not tab.refused else None


def heading_html(stage: Stage) -> str:
    effort = f"{stage.minutes} min{', optional' if stage.deeper else ''}"
    heading = f"<h2>{escape(stage.title)}</h2> <small>{effort}</small>"
    return f'<div class="stage-heading">{heading}</div>'


def orders_html(tab: Tab) -> str:
    """Undo, Redo and “Keep this”, which the browser takes itself."""
    buttons = ""
    for order, arrow, changes in (("Undo", "↶", tab.work.earlier), ("Redo", "↷", tab.work.later)):
        tip = f"{order} the last change to {tab.describe(changes[-1])}" if changes else order
        attributes = f'data-order="{order.lower()}" aria-disabled="{str(not changes).lower()}"'
        buttons += (
            f'<button {attributes} aria-label="{order}" title="{escape(tip)}">{arrow}</button>'
        )
    return f'{buttons}<button data-keep title="Add this view to your notebook">Keep this</button>'


def notices_html(tab: Tab) -> Iterator[str]:
    """What the tab has to tell, which stays until the reader acts."""
    if tab.notice is not None:
        kind, text = tab.notice
        way = _order("dismiss", "OK")
        if kind == REFUSAL:
            text += " Nothing was opened, and your work is unchanged."
            way = place_html(_to(tab, tab.route), "Go on without the link →", "onward")
        yield _alert(kind, text, way)
    if tab.work.offered and not tab.refused:
        text = f"What you opened has replaced {tab.describe(tab.work.offered)}."
        ways = _order("take back", "Take my work back") + _order("keep", "That is fine")
        yield _alert("", text, ways)


def _order(kind: str, label: str) -> str:
    return f'<button data-order="{kind}">{label}</button>'


def _alert(look: str, text: str, ways: str) -> str:
    return f'<div class="notice {escape(look)}" role="alert"><p>{escape(text)}</p>{ways}</div>'


def damaged_values(page: Page) -> Blocks:
    for name, text in page.damaged.items():
        given = f"“{plain(name)}”, “{plain(text[:80])}”,"
        words = f"This link's {given} is damaged or out of range, so it was reset."
        yield Notice(words, "warning")


def ways_on(page: Page) -> Blocks:
    yield Inline(_next_stages(page.tab), align="center", gap="medium")
    yield from page.tab.lesson.closing(page)
    yield Inline(_other_lessons(page.tab), align="center")


def _next_stages(tab: Tab) -> Blocks:
    """To the next stage and lesson, and past those that go deeper."""
    here, lesson = tab.lesson.shown_by(tab.slug)[-1], tab.lesson
    ahead = lesson.stages[lesson.stages.index(here) + 1 :] if lesson.in_sequence else []
    core = [(each, stage) for each in _later_lessons(tab) for stage in each.core]
    core = [(lesson, stage) for stage in ahead if not stage.deeper] + core
    skips = bool(core) and not here.deeper and bool(ahead) and ahead[0].deeper
    for stage in ahead[:1]:
        text = f"Next stage{', optional' if skips else ''}: {stage.title}"
        yield Anchor(_to(tab, tab.route, stage.slug), text, primary=not skips)
    if core and (not ahead or ahead[0].deeper):
        each, stage = core[0]
        text = f"On along the core path: {stage.title if each is lesson else each.title}"
        yield Anchor(_to(tab, each.route, stage.slug), text, primary=skips or not ahead)


def _other_lessons(tab: Tab) -> Blocks:
    if (topic := tab.lesson.topic) is not None:
        practice = _to(tab, "practice", topic=topic, edition="latest", question=1)
        yield Anchor(practice, "Practise this lesson →")
    for each in _later_lessons(tab)[:1]:
        text = f"Next lesson{'' if each.core else ', optional'}: {each.title} →"
        yield Anchor(_to(tab, each.route), text)


def _later_lessons(tab: Tab) -> list[Lesson]:
    later = list(tab.course.values())[list(tab.course).index(tab.route) + 1 :]
    return [each for each in later if not each.personal]
