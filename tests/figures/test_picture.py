import math

import numpy as np
import pytest
from plotly.io.json import to_json_plotly

from tardyviz.figures.picture import to_json


@pytest.mark.parametrize(
    "data",
    [
        {"text": ["</script>", "NaN", "é\u2028"], "x": (1, 2.5, None, True)},
        {"x": [math.nan, math.inf, -math.inf], "name": "Infinity"},
        {"x": np.arange(3), "y": np.array([0.5, np.nan]), "top": np.int64(7), "on": np.True_},
    ],
)
def test_json_is_written_as_plotly_writes_it(data):
    assert to_json(data) == to_json_plotly(data, engine="json")
