"""However the machine code fails, a solve answers."""

import sys
from types import SimpleNamespace

import llvmlite.binding as llvm
import pytest

from benchmarks.cases import cases
from tardyviz import solve
from tardyviz.solvers import Control, loading, machine_code, translation
from tardyviz.solvers.compiling import compile_now
from tardyviz.solvers.kernels import KERNELS, all_compiled

UNKNOWN = "declare void @not_in_any_library()"


def stubs(kernels, needed=""):
    """Code that crashes if it is run. With `needed`, it asks for a symbol that nothing has."""
    body = "call void @not_in_any_library()" if needed else ""
    functions = [f'define void @"{each.name}"() {{ {body} unreachable }}' for each in kernels]
    module = llvm.parse_assembly("\n".join([needed, machine_code._WITNESS, *functions]))
    return machine_code._target_machine().emit_object(module)


UNFIT = {
    "no object file": lambda good: b"some code",
    "half a file": lambda good: good[: len(good) // 2],
    "a loop is missing": lambda good: stubs(KERNELS[1:]),
    "a symbol is missing": lambda good: stubs(KERNELS, UNKNOWN),
}


@pytest.fixture(scope="module")
def good():
    return compile_now()


@pytest.fixture(autouse=True)
def new_process(good, tmp_path, monkeypatch):
    """Nothing is loaded or cached, and the compiler's process ends without sending anything."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    monkeypatch.setattr(loading, "_compiler", None)
    monkeypatch.setattr(loading, "_has_failed", False)
    for kernel in KERNELS:
        monkeypatch.setattr(kernel, "compiled", None)
    loading._note.cache_clear()


def assert_it_answers():
    loading.wait_for_compiler(control := Control(120))
    result = solve(cases(0)["tight-200"].build())
    assert (result.status, result.early_weight, control.compiling) == ("optimal", 9456, False)


@pytest.mark.parametrize("unfit", UNFIT.values(), ids=UNFIT)
def test_sealed_code_that_is_unfit_gives_way_to_the_compilers(unfit, good, monkeypatch):
    machine_code.write_cache(unfit(good))
    assert machine_code.read_cache() == unfit(good)
    assert not loading.try_compiled(Control()) and not any(each.compiled for each in KERNELS)
    loading._compiler.sealed = machine_code.seal(good)
    assert_it_answers()
    assert all_compiled()


def test_stubs_that_lack_nothing_would_be_loaded():
    assert machine_code.load(stubs(KERNELS))


@pytest.mark.long
def test_the_compiler_replaces_unfit_code_with_loops_that_need_nothing_of_numba():
    machine_code.write_cache(b"some code")
    code = compile_now()
    assert machine_code.read_cache() == code and b"NRT_" not in code
    assert_it_answers()


def test_a_loop_that_needs_more_than_the_c_library_is_not_kept():
    assembly = f"{UNKNOWN}\ndefine void @entry() {{ call void @not_in_any_library() ret void }}"
    with pytest.raises(RuntimeError, match="loop may raise or allocate: it needs not_in_any"):
        machine_code.object_code({"loop": (assembly, "entry")})


def test_without_a_folder_or_a_compiler_the_loops_are_compiled_here(tmp_path, caplog):
    (tmp_path / "tardyviz").touch()  # Permissions would not bind root.
    assert_it_answers()
    assert all_compiled() and "cannot be kept" in caplog.text


@pytest.mark.parametrize("name", ["get_process_triple", "ObjectFileRef", "create_mcjit_compiler"])
def test_a_name_that_llvmlite_has_dropped_leaves_python(name, good, monkeypatch, caplog):
    machine_code.write_cache(good)
    monkeypatch.setattr(machine_code, "_engine", machine_code._engine.__wrapped__)
    monkeypatch.delattr(llvm, name)
    assert_it_answers()
    assert caplog.text.count("cannot be compiled") == 1 and name in caplog.text


def test_a_name_that_numba_has_dropped_leaves_python(monkeypatch, caplog):
    monkeypatch.setattr(translation, "c_function", translation.c_function.__wrapped__)
    monkeypatch.setattr(translation, "numba", SimpleNamespace())
    assert_it_answers()
    assert not all_compiled() and "cannot be compiled" in caplog.text
