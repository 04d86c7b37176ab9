"""What happened in a step, as a sentence and as the recurrence with its numbers."""

from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import after_start
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Step, Trace
from tardyviz.ui.text import listed, plain, time_latex, vector, vector_latex


class Narrator:
    def __init__(self, instance: Instance, trace: Trace) -> None:
        self._units, self._trace, self._solver = instance.units, trace, trace.recurrence
        self._weight = instance.units.weight_text

    def name(self, call: Call) -> str:
        return f"W({call.k}, {vector(self._units, call.a)}, {vector(self._units, call.b)})"

    def latex(self, call: Call) -> str:
        return (
            f"W({call.k},{vector_latex(self._units, call.a)},{vector_latex(self._units, call.b)})"
        )

    def members(self, call: Call) -> list[int]:
        bits = self._solver.members(*call)
        return [number for number in range(1, call.k + 1) if bits >> number - 1 & 1]

    def job(self, number: int) -> str:
        return f"job {number} ({plain(self._solver.jobs[number - 1].name)})"

    def _window(self, call: Call) -> str:
        low = call.a[-1] - self._solver.length
        # Nothing is released before time 0, and a negative clock time would only confuse.
        start = low if self._units.kind == "number" else max(low, 0)
        return f"[{{{time_latex(self._units, start)}}}, {time_latex(self._units, call.b[0])})"

    def sides(self, step: Step) -> tuple[Call, Call]:
        assert step.event is not None
        k, a, b = step.call
        return Call(k - 1, a, step.event.x), Call(
            k - 1, after_start(step.event.x, self._solver.length), b
        )

    def sentence(self, step: Step) -> str:
        if step.asked is not None:
            return self._about_request(step.kind, step.asked)
        call, event, weight = step.call, step.event, self._weight
        job, before = self.job(call.k), weight(step.before or 0)
        if step.kind == "entered":
            names = listed(self._solver.jobs[number - 1].name for number in self.members(call))
            return (
                f"**A new call.** Of the jobs up to number {call.k}, it has those released in "
                f"${self._window(call)}$: {names}. It decides on {job}, which is due last."
            )
        if event is None:
            ending = "It goes into the **memo**, the table of finished calls, or **states**."
            if call == self._trace.root:
                ending = "That is the optimum."
            return f"**Returned.** The best option is worth {before}. {ending}"
        if step.kind == "skipped":
            return (
                f"**Skipped.** If {job} is tardy, the others earn {weight(event.best)}. That is "
                "the value to beat."
            )
        if step.kind == "stopped":
            return (
                f"**Stopped.** {before} cannot be beaten: {job} adds at most its own weight, and "
                "no more jobs count than fit. The other candidates are not needed."
            )
        start = self._units.time_text(event.x[0])
        total = weight(event.left + self._solver.jobs[call.k - 1].weight + event.right)
        return {
            "split": (
                f"**A candidate.** Try x = {vector(self._units, event.x)}: {job} starts at "
                f"{start}. Jobs released before then go left, and the others right."
            ),
            "pruned": (
                f"**Pruned.** Every remaining candidate that starts {job} at {start} gives at "
                f"most {total}, which does not beat {before}."
            ),
            "abandoned": (
                f"**Abandoned.** With this right side the total is at most {total}, which does "
                f"not beat {before}. The left side is not solved."
            ),
            "tried": (
                f"**Tried.** With {job} at {start} the total is {total}, which does not beat "
                f"{before}."
            ),
            "improved": (
                f"**Improved.** With {job} at {start} the total is {total}, which beats {before}."
            ),
        }[step.kind]

    def _about_request(self, kind: str, asked: Call) -> str:
        resolved = self._solver.resolve(asked)
        if kind == "known":
            value = self._weight(self._solver.value(asked))
            return (
                f"**Already known.** This call came up before, so its value {value} is read from "
                "the memo."
            )
        if kind == "trimmed":
            return (
                "**Trimmed.** No job of this call can use the time before the first release date "
                "or after the last due date. Cutting it off lets more calls share one entry of "
                "the memo."
            )
        left = "No job is inside, so the value is 0."
        if resolved.k:
            left = f"The last job inside is {self.job(resolved.k)}, and the profiles shrink to fit."
        return (
            f"**Outside the window.** The release date of {self.job(asked.k)} is not in "
            f"${self._window(asked)}$. {left}"
        )

    def formula(self, step: Step, hidden: bool = False) -> str:
        """With `hidden`, the outcome is a question mark."""
        weight, call, event = self._weight, step.call, step.event
        if step.asked is not None:
            resolved = self._solver.resolve(step.asked)
            known = step.kind == "known" or not resolved.k
            value = weight(self._solver.value(resolved)) if known else self.latex(resolved)
            return _lines(self.latex(step.asked), f"= {value}")
        skip = self.latex(call._replace(k=call.k - 1))
        own = weight(self._solver.jobs[call.k - 1].weight)
        if step.kind == "entered":
            best = rf"\max_x W({call.k - 1},a,x) + {own} + W({call.k - 1},x',b)"
            return _lines(
                rf"{self.latex(call)} = \max\{{",
                rf"\quad W({call.k - 1},a,b),",
                rf"\quad {best}\}}",
            )
        if event is None or step.kind == "stopped":
            return f"{self.latex(call)} = {'?' if hidden else weight(step.before or 0)}"
        if step.kind == "skipped":
            return f"{skip} = {'?' if hidden else weight(event.best)}"
        left, right = map(self.latex, self.sides(step))
        lines = [f"{left} + w_{{{call.k}}}", f"+ {right}"]
        if step.kind != "split" and not hidden:
            total = weight(event.left + self._solver.jobs[call.k - 1].weight + event.right)
            relation = r"\le" if step.kind in ("pruned", "abandoned") else "="
            verdict = ">" if step.kind == "improved" else r"\le"
            lines.append(
                f"{relation} {weight(event.left)} + {own} + {weight(event.right)} = {total} "
                f"{verdict} {weight(step.before or 0)}"
            )
        return _lines(*lines)


def _lines(*lines: str) -> str:
    return r"\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}"
