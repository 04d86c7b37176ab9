import ast
from collections import Counter

from tests.support import ROOT


def test_no_two_public_classes_share_a_name():
    names = Counter(
        node.name
        for file in (ROOT / "tardyviz").rglob("*.py")
        for node in ast.parse(file.read_bytes()).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert names["Instance"] == 1
    assert [name for name, count in names.items() if count > 1] == []
