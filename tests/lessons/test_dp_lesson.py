from tardyviz.model.generators import Family, generate
from tests.support import click, figures, open_page, page_text


def view(app):
    return page_text(app), figures(app)


def test_back_then_next_gives_the_same_view():
    app = open_page("dp", step=12)
    before = view(app)
    assert view(click(app, "Back")) != before
    assert view(click(app, "Next")) == before


def test_stepping_over_and_out_and_switching_to_decisions():
    app = click(open_page("dp"), "Step over")
    assert "Skipped. If job 4" in page_text(app)
    app.toggle(key="dp.decisions").set_value(True).run()
    assert "Skipped. If job 4" in page_text(app)
    assert "That is the optimum" in page_text(click(app, "Step out"))


def test_a_prediction_hides_the_outcome_until_it_is_made():
    app = open_page("dp", decisions="true", predict="true", step=2)
    assert "Improved" not in page_text(app)
    assert "Not quite" in page_text(click(app, "No")) and "Improved" in page_text(app)


def test_a_predicted_value_must_be_a_number():
    app = open_page("dp", predict="true", step=70)
    assert not app.error
    assert "not a number" in page_text(app.text_input[0].set_value("ten").run())
    assert "Right." in page_text(app.text_input[0].set_value("10").run()) and not app.error


def test_the_inspector_lists_only_what_is_known_so_far():
    sizes = []
    for step in (20, 10_000):
        app = open_page("dp", step=step)
        app.session_state["dp.inspector"] = True
        memo, candidates = (frame.value for frame in app.run().dataframe)
        sizes.append(len(memo))
        assert (
            candidates[candidates["the solver"] == "★ winner"]["total"].item() == memo["value"][0]
        )
    assert 0 < sizes[0] < sizes[1]


def test_an_instance_too_large_to_step_can_be_cut_down():
    app = open_page("dp", generate(Family("", 2, 4, 3), 40, 1))
    assert "has 40 jobs" in page_text(app)
    assert "A new call" in page_text(click(app, "Use its first 12 jobs"))
