"""What the hall sees on the projector, and a student on a phone. Nothing here reads the scripts."""

_SHARED = """
  const text = (each) => each?.textContent.replace(/\\s+/g, " ").trim() ?? "";
  const all = (root, selector) => [...(root?.querySelectorAll(selector) ?? [])];
  const shown = (root, selector) => all(root, selector).filter((each) => each.checkVisibility());
  const drawn = (root) =>
    shown(root, ".js-plotly-plot:not([inert])").map(({ data }) =>
      JSON.stringify(data.map(({ x, y, base }) => [x, y, base])),
    );
  const board = (root) => {
    const bars = shown(root, ".drag-job");
    return {
      jobs: bars.map((bar) => bar.ariaLabel),
      placed: bars.map((bar) => bar.ariaValueText ?? "").filter((at) => at.startsWith("machine")),
      score: text(shown(root, ".drag-score")[0]),
    };
  };
"""

PROJECTOR = f"""() => {{ {_SHARED}
  const deck = document.querySelector(".deck[aria-busy=false]");
  const slide = deck?.querySelector(".slide:not([inert])");
  const room = shown(deck, ".room")[0];
  return slide && {{
    slide: {{
      title: text(slide.querySelector("h2")),
      words: shown(slide, ".words").map(text),
      pressed: shown(slide, "[aria-pressed=true]").map(text),
      asking: slide.hasAttribute("data-asking"),
      name: slide.dataset.slide,
      step: slide.dataset.step,
      drawn: drawn(slide).sort(),
      ...board(slide),
    }},
    question: text(shown(slide, ".slide-question:not(.slide-answered) > p")[0]),
    typed: text(room?.querySelector(".room-prompt")),
    whatIf: Boolean(deck.querySelector(".deck-what-if:not([hidden])")),
    headline: text(room?.querySelector("h2")),
    ticks: all(room, ".room-right, .room-solution").length,
    counts: all(room, "[role=listitem]").map((row) => [
      text(row.querySelector(".words")),
      parseInt(text(row.querySelector(".room-counts > :last-child"))),
    ]),
  }};
}}"""

PHONE = f"""() => {{ {_SHARED}
  const [poll, slide] = document.querySelectorAll("main > section");
  return {{
    notice: text(document.querySelector(".notice")),
    heading: text(poll.querySelector("h2")),
    prompt: text(poll.querySelector(".words:not(.solution)")),
    open: poll.querySelector("fieldset")?.disabled === false,
    chosen: text(poll.querySelector(".option:has(:checked) .words")),
    status: text(poll.querySelector(".status")),
    solution: text(poll.querySelector(".solution")),
    slide: slide.hidden ? null : text(slide.querySelector(".words")),
    link: shown(slide, "a").length > 0,
    drawn: drawn(poll).sort(),
    ...board(poll),
  }};
}}"""
