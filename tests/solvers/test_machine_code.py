import numpy as np
import pytest

from benchmarks.cases import cases
from tardyviz import solve
from tardyviz.solvers import kernels, machine_code
from tardyviz.solvers.sweep import prices

pytestmark = pytest.mark.usefixtures("compiled")


@pytest.mark.parametrize(
    "damage",
    [
        lambda kept: b"",
        lambda kept: kept[:10],
        lambda kept: kept[:-1],
        lambda kept: kept[:-1] + b"?",
        lambda kept: bytes(len(kept)),
    ],
    ids=["empty", "a stump", "truncated", "changed", "zeros"],
)
def test_a_damaged_file_counts_as_missing_and_is_replaced(damage, tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    machine_code.write_cache(b"some code")
    (file,) = tmp_path.rglob("*.bin")
    file.write_bytes(damage(file.read_bytes()))
    assert machine_code.read_cache() is None
    machine_code.write_cache(b"some code")
    assert machine_code.read_cache() == b"some code"


def test_code_for_another_processor_is_not_loaded(monkeypatch):
    sealed = machine_code.seal(b"some code")
    monkeypatch.setattr(machine_code, "_processor", lambda: ("another", ""))
    assert machine_code.unseal(sealed) is None


def test_a_full_disk_is_noticed_and_raises_nothing(tmp_path, monkeypatch):
    resource = pytest.importorskip("resource")
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        machine_code.write_cache(bytes(1000))
        folder = machine_code.writable_folder()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (folder, machine_code.read_cache()) == (None, None)
    assert machine_code.writable_folder() == tmp_path / "tardyviz"


@pytest.mark.parametrize(
    "wrong", [np.zeros(3), np.zeros((3, 1), dtype=np.int64), np.zeros(6, dtype=np.int64)[::2]]
)
def test_machine_code_never_sees_an_array_of_another_kind(wrong):
    with pytest.raises(TypeError):
        prices._best_arrivals(np.array([1, 2]), np.array([5, 7]), wrong)


def test_each_stand_in_does_what_its_loop_does(monkeypatch):
    call, compared = kernels.Kernel.__call__, set()

    def both(kernel, *arguments):
        if kernel.uncompiled is kernel.loop:
            return call(kernel, *arguments)
        copies = [each.copy() if isinstance(each, np.ndarray) else each for each in arguments]
        answer = call(kernel, *arguments)
        assert kernel.uncompiled(*copies) == pytest.approx(answer)
        for name, ours, theirs in zip(kernel.loop.__annotations__, arguments, copies, strict=False):
            if name not in ("front", "seated", "below"):  # Room to work in.
                assert np.allclose(ours, theirs, rtol=1e-6, atol=1e-6), (kernel.name, name)
        compared.add(kernel)
        return answer

    monkeypatch.setattr(kernels.Kernel, "__call__", both)
    assert solve(cases(0)["tight-200"].build()).early_weight == 9456
    assert compared == {each for each in kernels.KERNELS if each.uncompiled is not each.loop}
