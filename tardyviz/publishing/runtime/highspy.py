"""As much of `highspy` as PuLP and the solvers use, on HiGHS as npm has it for browsers.

In Pyodide this file is the module `highspy`, so no solver knows where it runs. The worker supplies
the module `highs_js`.
"""

import math
from collections.abc import Callable, Iterable
from enum import IntEnum
from types import SimpleNamespace
from typing import Any

import highs_js
from pyodide.ffi import JsException, create_proxy, to_js

Numbers = Iterable[float]

kHighsInf = math.inf
HighsStatus = SimpleNamespace(kError=-1)
HighsVarType = SimpleNamespace(kInteger=1)
SolutionStatus = SimpleNamespace(kSolutionStatusFeasible=2)
cb = SimpleNamespace(HighsCallbackType=int)
HighsModelStatus: Any = IntEnum(  # type: ignore[misc]
    "HighsModelStatus",
    "kNotset kLoadError kModelError kPresolveError kSolveError kPostsolveError kModelEmpty "
    "kOptimal kInfeasible kUnboundedOrInfeasible kUnbounded kObjectiveBound kObjectiveTarget "
    "kTimeLimit kIterationLimit kUnknown kSolutionLimit kInterrupt kMemoryLimit kHighsInterrupt",
    start=0,
)
_INFO = (
    "objective_function_value",
    "primal_solution_status",
    "simplex_iteration_count",
    "mip_node_count",
    "mip_dual_bound",
)
_EVENTS = highs_js.constants.callbackType


def _array(numbers: Numbers) -> Any:
    return to_js([float(number) for number in numbers])


def _entries(indices: Numbers, values: Numbers) -> Any:
    return to_js({"indices": _array(indices), "values": _array(values)})


def _chosen(indices: Numbers) -> Any:
    return to_js({"kind": "set", "indices": _array(indices)})


class Highs:
    def __init__(self) -> None:
        self._model = highs_js.createModel()
        self._solutions: list[SimpleNamespace] = []
        self._listeners: dict[int, Callable[[Any], None]] = {}
        self._listeners[_EVENTS.mipImprovingSolution] = self._save
        self.cbMipInterrupt = self._event(_EVENTS.mipInterrupt)
        self.cbSimplexInterrupt = self._event(_EVENTS.simplexInterrupt)

    def __del__(self) -> None:
        self._model.dispose()

    def _event(self, kind: int) -> SimpleNamespace:
        def subscribe(listener: Callable[[Any], None]) -> None:
            self._listeners[kind] = listener

        return SimpleNamespace(subscribe=subscribe)

    def _save(self, event: Any) -> None:
        self._solutions.append(SimpleNamespace(col_value=event.data.mip_solution.to_py().tolist()))

    @staticmethod
    def resetGlobalScheduler(_blocking: bool) -> None:
        """There are no threads."""

    def setOptionValue(self, name: str, value: Any) -> None:
        # The first is done by `_save`. No limit is the default, and cannot be set.
        if name != "mip_improving_solution_save" and value != math.inf:
            self._model.options.set(name, value)

    def addCol(self, cost: float, lower: float, upper: float, _: int, *entries: Numbers) -> None:
        self._model.addCol(float(cost), float(lower), float(upper), _entries(*entries))

    def addRow(self, lower: float, upper: float, _: int, *entries: Numbers) -> None:
        self._model.addRow(float(lower), float(upper), _entries(*entries))

    def addVars(self, _: int, lower: Numbers, upper: Numbers) -> None:
        self._model.addVars(_array(lower), _array(upper))

    def addRows(
        self, count: int, lower: Numbers, upper: Numbers, size: int, *sparse: Numbers
    ) -> None:
        starts, indices, values = sparse
        matrix = {
            "format": "csr",
            "numRows": count,
            "numCols": self._model.getDimensions().numCols,
            "starts": _array([*starts, size]),
            "indices": _array(indices),
            "values": _array(values),
        }
        self._model.addRows(lower=_array(lower), upper=_array(upper), matrix=to_js(matrix))

    def changeColIntegrality(self, index: int, kind: int) -> None:
        self._model.changeColIntegrality(index, kind)

    def changeColsCost(self, _: int, indices: Numbers, costs: Numbers) -> None:
        self._model.changeColsCost(_chosen(indices), _array(costs))

    def changeColsBounds(self, _: int, indices: Numbers, lower: Numbers, upper: Numbers) -> None:
        self._model.changeColsBounds(_chosen(indices), _array(lower), _array(upper))

    def run(self) -> int:
        proxies = {str(kind): create_proxy(each) for kind, each in self._listeners.items()}
        try:
            return self._model.run(to_js(proxies)).status
        except JsException as error:
            if error.name != "HighsError":
                raise
            return HighsStatus.kError
        finally:
            for proxy in proxies.values():
                proxy.destroy()

    def getModelStatus(self) -> Any:
        return HighsModelStatus(self._model.getModelStatus())

    def modelStatusToString(self, status: Any) -> str:
        return status.name.removeprefix("k")

    def getObjectiveValue(self) -> float:
        return float(self._model.getObjectiveValue())

    def getInfo(self) -> SimpleNamespace:
        return SimpleNamespace(**{name: self._model.info.get(name) for name in _INFO})

    def getSolution(self) -> SimpleNamespace:
        found = self._model.getSolution()
        return SimpleNamespace(
            col_value=found.colValue.to_py().tolist(),
            col_dual=found.colDual.to_py().tolist(),
            row_value=found.rowValue.to_py().tolist(),
            row_dual=found.rowDual.to_py().tolist(),
        )

    def getSavedMipSolutions(self) -> list[SimpleNamespace]:
        return self._solutions
