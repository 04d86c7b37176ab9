"""Carries a change that a lecturer has made on one slide to another about the same jobs or sets."""

from tardyviz.state.link import STAGE, Link
from tardyviz.state.tab import Tab


def link_of(tab: Tab) -> Link:
    return tab.link({name: text for name, (text, _) in tab.place.items()})


def carry(tab: Tab, before: Tab, after: Tab) -> None:
    """Makes in `tab` the change that led from `before` to `after`, where it agrees with `before`.

    New jobs or sets reach every lesson, and what was made by hand the stages that share it. Any
    other value reaches only its own stage.
    """
    if _topic(tab) != _topic(before):
        return
    given, old, new = (link_of(each).parameters for each in (tab, before, after))
    stage = tab.stage
    names = (old.keys() | new.keys()) - {STAGE}
    if stage.example is not None:
        subject = stage.example.subject
        names -= set(subject.names)
        if before.texts_of(subject) != after.texts_of(subject):
            tab.set_own(subject, after.texts_of(subject))
    if tab.route != before.route:
        return
    for name in sorted(names):
        if not given.get(name) == old.get(name) != new.get(name):
            continue
        if key := tab.work_key(name, [stage]):
            tab.work.put(key, after.work.get(key))
        elif tab.slug == before.slug:
            tab.mark(tab.route, name, (new[name], tab.scope) if name in new else None)


def _topic(tab: Tab) -> object:
    """A stage without jobs or sets, such as the lab's, is about all that its link says."""
    if (stage := tab.stage).example is None:
        return link_of(tab)
    own = tab.own(stage.example.subject)
    return stage.example.value if own is None else own
