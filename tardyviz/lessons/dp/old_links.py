"""In version 1 the page had no stages. It stepped the pruned run, with the traceback below."""

from tardyviz.files.links import pack_instance
from tardyviz.model.examples import ONE_MUST_GO
from tardyviz.ui import address, state


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    if address.INSTANCE not in parameters and state.own_instance() is None:
        parameters[address.INSTANCE] = pack_instance(ONE_MUST_GO)
    parameters.pop("filter", None)
    tracing_back = "choice" in parameters and "step" not in parameters
    return parameters | {"stage": "7" if tracing_back else "6", "pruned": "true"}
