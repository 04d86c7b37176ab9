from graphlib import TopologicalSorter

import grimp


def test_no_module_imports_itself_by_way_of_others():
    """The contract in pyproject.toml compares siblings, so it misses a package and its child."""
    graph = grimp.build_graph("tardyviz", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert "tardyviz.solvers.kernels" in list(TopologicalSorter(imports).static_order())
