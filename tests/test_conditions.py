"""A condition is written with `if`, and never as a factor: no `"text" * condition`."""

import ast

import pytest

from tests.support import ROOT

FILES = [
    file
    for folder in ("tardyviz", "pages", "benchmarks", "docs")
    for file in sorted((ROOT / folder).rglob("*.py"))
] + [ROOT / "streamlit_app.py"]


def is_condition(node):
    match node:
        case ast.Compare() | ast.UnaryOp(ast.Not()):
            return True
        case ast.Call(ast.Name("bool" | "any" | "all" | "isinstance")):
            return True
        case ast.BoolOp(values=values):
            return all(map(is_condition, values))
    return False


def by_syntax(files):
    return [
        f"{file}:{node.lineno}"
        for file in files
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
        if is_condition(node.left) or is_condition(node.right)
    ]


def by_type(files):
    """Also finds a condition that has a name."""
    pytest.importorskip("mypy")
    from mypy import build, main, nodes
    from mypy.server.subexpr import get_subexpressions

    sources, options = main.process_options([str(file) for file in files])
    options.preserve_asts = options.export_types = True
    options.incremental = False
    built = build.build(sources, options)

    def is_bool(node):
        return str(built.types.get(node)).removeprefix("builtins.") == "bool"

    return [
        f"{source.path}:{node.line}"
        for source in sources
        for node in get_subexpressions(built.files[source.module])
        if isinstance(node, nodes.OpExpr) and node.op == "*"
        if is_bool(node.left) or is_bool(node.right)
    ]


@pytest.mark.parametrize(
    ("find", "lines"), [(by_syntax, [2]), pytest.param(by_type, [2, 3], marks=pytest.mark.long)]
)
def test_no_condition_is_a_factor(find, lines, tmp_path):
    (bad := tmp_path / "bad.py").write_text(
        "def words(count: int, many: bool) -> None:\n"
        "    print('s' * (count != 1))\n"
        "    print(many * 's')\n"
        "    print('-' * count)\n",
        encoding="utf-8",
    )
    assert find([*FILES, bad]) == [f"{bad}:{line}" for line in lines]
