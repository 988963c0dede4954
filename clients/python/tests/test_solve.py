import pickle
import warnings
from types import SimpleNamespace

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse
from numpy.testing import assert_allclose, assert_array_equal
from scipy.sparse.linalg import LinearOperator, aslinearoperator

import wellposed

FIXED = {"method": "tikhonov", "parameter": 0.3}
FORMS = {
    "array": np.asfortranarray,
    "lists": np.ndarray.tolist,
    "sparse": scipy.sparse.csc_matrix,
    "scipy": aslinearoperator,
    "bare": lambda A: SimpleNamespace(matvec=A.dot, rmatvec=A.conj().T.dot),
}


def tikhonov(A, b, weight=0.3):
    return np.linalg.solve(A.conj().T @ A + weight**2 * np.eye(A.shape[1]), A.conj().T @ b)


def drawn(rng, kind, *shape):
    return rng.normal(size=shape) + (1j * rng.normal(size=shape) if kind is complex else 0)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("kinds", [(float, float), (float, complex), (complex, float), (complex, complex)])
def test_every_form_of_matrix_gives_the_closed_form(rng, form, kinds):
    A, b = drawn(rng, kinds[0], 9, 6), drawn(rng, kinds[1], 9)
    expected = tikhonov(A, b)
    for x in wellposed.solve(FORMS[form](A), b, **FIXED).x, wellposed.prepare(FORMS[form](A), **FIXED).solve(b).x:
        assert x.dtype == expected.dtype
        assert_allclose(x, expected, atol=1e-10)


@pytest.mark.parametrize("form", FORMS)
def test_a_real_unknown_of_complex_data(rng, form):
    A, b = drawn(rng, complex, 9, 6), drawn(rng, complex, 9)
    x = wellposed.solve(FORMS[form](A), b, complex=False, **FIXED).x
    assert_allclose(x, tikhonov(np.vstack([A.real, A.imag]), np.hstack([b.real, b.imag])), atol=1e-10)


def test_the_default_gives_a_band_and_estimates_the_noise(blur):
    A, b, truth = blur
    result = wellposed.solve(A, b, min=0, max=np.inf, truth=truth, quantities={"sum": "total(1)"}, peaks=True)
    assert result.status == "ok" and result.x.min() >= 0
    assert result.relative_error == pytest.approx(np.linalg.norm(result - truth) / np.linalg.norm(truth))
    assert result.relative_error < 0.1 and 0.005 < result.sigma < 0.02
    assert np.all(result.lower <= result.upper) and result.lower.shape == (40,)
    total = result.quantities["sum"]
    assert total.lower < float(total) < total.upper and total.value == pytest.approx(truth.sum(), rel=0.01)
    assert 12 <= result.peaks[0].position.value <= 27
    assert_allclose(result.fit, A @ result.x)
    assert "sum: 1" in repr(result)
    assert_array_equal(pickle.loads(pickle.dumps(result)).x, result.x)


def test_bounds_and_the_options_of_the_method(blur):
    A, b, _ = blur
    expected, _ = scipy.optimize.nnls(np.vstack([A, 0.3 * np.eye(40)]), np.hstack([b, np.zeros(40)]))
    assert_allclose(wellposed.solve(A, b, min=0, **FIXED).x, expected, atol=1e-7)
    rule = {"use": "discrepancy", "tau": 2}
    assert wellposed.solve(A, b, sigma=0.01, method="tikhonov", rule=rule).residual_norm == pytest.approx(0.02 * 40**0.5)
    result = wellposed.solve(A, b, sigma=0.01, method="cgls", max_iterations=np.int64(77))
    assert result.document["pipeline"]["regularizer"]["maxIterations"] == 77


def test_shapes(rng):
    A, b, prior = rng.normal(size=(6, 6)), rng.normal(size=(2, 3)), rng.normal(size=(3, 2))
    x = tikhonov(A, b.ravel())
    assert_allclose(wellposed.solve(A, b, **FIXED).x, x.reshape(2, 3))
    assert_allclose(wellposed.solve(A, b.reshape(6, 1), **FIXED).x, x.reshape(6, 1))
    pulled = prior + tikhonov(A, b.ravel() - A @ prior.ravel()).reshape(3, 2)
    assert_allclose(wellposed.solve(A, b.ravel(), shape=(3, 2), prior=prior, **FIXED).x, pulled)
    like_pylops = SimpleNamespace(matvec=A.dot, rmatvec=A.T.dot, shape=(6, 6), dtype=float, dims=(3, 2))
    assert_allclose(wellposed.solve(like_pylops, b, **FIXED).x, x.reshape(3, 2))


@pytest.mark.parametrize("kind", [float, complex])
@pytest.mark.parametrize("form", ["array", "scipy"])
def test_each_column_is_solved_by_itself(rng, kind, form):
    A, B = drawn(rng, kind, 9, 6), drawn(rng, kind, 9, 3)
    result = wellposed.solve(FORMS[form](A), B, sigma=[0.1, 0.2, 0.3], **FIXED)
    assert_allclose(result.x, tikhonov(A, B), atol=1e-10)
    assert [trace.sigma for trace in result.traces] == pytest.approx([0.1, 0.2, 0.3])


def test_masked_and_doubtful_samples_count_for_nothing(rng):
    A, x = rng.normal(size=(9, 3)), np.array([1.0, 2.0, 3.0])
    b = A @ x + 50 * (np.arange(9) == 4)
    exact = {"method": "tikhonov", "parameter": 1e-8}
    with pytest.warns(wellposed.WellposedWarning, match="^missing-samples: ") as caught:
        assert_allclose(wellposed.solve(A, np.ma.masked_greater(b, 40), **exact).x, x)
    assert (caught[0].message.code, caught[0].filename) == ("missing-samples", __file__)
    assert_allclose(wellposed.solve(A, b, sigma=np.where(b > 40, 1e4, 0.01), **exact).x, x, atol=1e-6)


def test_a_large_operator_is_never_made_dense(rng):
    size, calls = 50_000, []
    gains = np.linspace(0.5, 1, size).astype(np.float32)

    def scale(x):
        calls.append(x.shape)
        return gains * x.astype(np.float32)

    truth = rng.normal(size=size)
    operator = LinearOperator((size, size), matvec=scale, rmatvec=scale, dtype=np.float32)
    x = wellposed.solve(operator, gains * truth + 1e-3 * rng.normal(size=size), sigma=1e-3, method="cgls").x
    assert np.std(x - truth) < 5e-3
    assert len(calls) < 200


def test_an_exception_in_the_operator_comes_back_as_itself(blur):
    A, b, _ = blur
    failure = KeyError("mine")

    def fail(_):
        raise failure

    with pytest.raises(KeyError) as caught:
        wellposed.solve(LinearOperator(A.shape, matvec=A.dot, rmatvec=fail, dtype=float), b)
    assert caught.value is failure and caught.traceback[-1].name == "fail"
    assert_allclose(wellposed.solve(A, b, **FIXED).x, tikhonov(A, b))


EYE = np.eye(3)


@pytest.mark.parametrize(
    "A, b, options, code, words",
    [
        (EYE[:2], [1, 2, 3], {}, "shape-mismatch", "transposed"),
        ([1, 2, 3], [1, 2, 3], {}, "shape-mismatch", "2 axes"),
        ("A.npy", [1, 2, 3], {}, "invalid-option", "array of numbers"),
        (np.sin, [1, 2, 3], {}, "invalid-input", "LinearOperator"),
        (np.diag([1, np.nan, 1]), [1, 2, 3], {}, "invalid-option", r"values\[1\]\[1\]: NaN"),
        (EYE, [1, np.inf, 3], {}, "invalid-option", "Infinity"),
        (EYE, [1, 2, 3], {"sigma": [1, 2]}, "shape-mismatch", "^sigma"),
        (EYE, [1, 2, 3], {"sigma": np.nan}, "invalid-option", "sigma"),
        (EYE, [1, 2, 3], {"shape": (2, 2)}, "shape-mismatch", "3 columns"),
        (EYE, [1, 2, 3], {"method": "tikonov"}, "unknown-plugin", "tikhonov"),
        (EYE, [1, 2, 3], {"minn": 0}, "unknown-option", '"min"'),
        (EYE, [1, 2, 3], {"regularizer": "tikhonov"}, "unknown-option", '"method"'),
        (EYE, [1, 2, 3], {"rule": 0.1}, "invalid-option", "parameter"),
        (EYE, [1, 2, 3], {"rule": "gcv", "parameter": 1}, "invalid-option", "one of them"),
        (SimpleNamespace(matvec=np.cumsum, rmatvec=np.cumsum), [1, 2, 3], {}, "wrong-adjoint", "adjoint"),
        (LinearOperator((3, 3), np.fft.fft, np.fft.ifft, dtype=float), [1, 2, 3], {}, "invalid-input", "complex dtype"),
    ],
)
def test_bad_input_has_a_code_and_a_cure(A, b, options, code, words):
    with pytest.raises(wellposed.InputError, match=words) as caught:
        wellposed.solve(A, b, **options)
    assert isinstance(caught.value, ValueError)
    assert pickle.loads(pickle.dumps(caught.value)).code == code


def test_a_prepared_operator_is_factored_once_and_keeps_its_own_matrix(blur):
    A, b, _ = blur
    calls, original = [], A.copy()
    counted = LinearOperator(A.shape, lambda x: calls.append(1) or A @ x, A.T.dot, dtype=float)
    prepared = wellposed.prepare(counted, **FIXED)
    prepared.solve(b)
    calls.clear()
    assert_allclose(prepared.solve(2 * b, sigma=0.5).x, tikhonov(A, 2 * b))
    assert len(calls) < 10
    prepared = wellposed.prepare(A, **FIXED)
    A[:] = 0
    assert_allclose(prepared.solve(b.reshape(5, 8)).x.ravel(), tikhonov(original, b))
    with pytest.raises(wellposed.InputError, match="no option"):
        wellposed.prepare(A, minn=0)


def test_progress(blur, capsys):
    A, b, _ = blur
    events = []
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        wellposed.solve(A, b, sigma=0.01, method="cgls", progress=events.append)
    assert events[0]["type"] == "run-start" and any(event["type"] == "iteration" for event in events)
    wellposed.solve(A, b, progress=True, **FIXED)
    assert "regularizer: tikhonov" in capsys.readouterr().err
