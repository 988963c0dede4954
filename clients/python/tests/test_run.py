import html
import json
import re
import shutil
import sys
import xml.etree.ElementTree

import matplotlib.pyplot as plt
import numpy as np
import pytest
import scipy.sparse
from numpy.testing import assert_allclose, assert_array_equal

import wellposed

EXACT = {"regularizer": "tikhonov", "rule": {"use": "fixed", "value": 1e-9}}
HEAT = {"use": "fractional-backward", "alpha": 1, "T": 0.01}
X, Y = np.linspace(0, 1, 9), np.linspace(0, 1, 13)
MODE = np.outer(np.sin(np.pi * X), np.sin(2 * np.pi * Y))


@pytest.fixture(autouse=True)
def no_figures():
    yield
    plt.close("all")


def test_a_path_text_a_dict_and_keywords_are_one_pipeline(tmp_path, monkeypatch):
    stages = {"data": {"use": "file", "path": "é.csv"}, "forward": {"use": "matrix", "values": [[2, 0], [0, 4]]}, **EXACT}
    (tmp_path / "é.csv").write_text("x,u\n0,2\n1,8\n")
    (tmp_path / "p.yaml").write_text(json.dumps(stages))
    assert_allclose(wellposed.run(tmp_path / "p.yaml").x, [1, 2])
    monkeypatch.chdir(tmp_path)
    for result in wellposed.run("p.yaml"), wellposed.run(json.dumps(stages)), wellposed.run(stages), wellposed.run(**stages):
        assert_allclose(result.x, [1, 2])
    assert_allclose(wellposed.run("p.yaml", data=np.array([4, 4])).x, [2, 1])
    assert_allclose(wellposed.run("p.yaml", data="é.csv", set={"forward.values": np.eye(2)}).x, [2, 8])
    assert_allclose(wellposed.run(stages, refine=[{"use": "clamp", "max": 0}], set={"refine": None}).x, [1, 2])
    assert_allclose(wellposed.prepare("p.yaml").solve("é.csv").x, [1, 2])
    with pytest.raises(wellposed.InputError) as caught:
        wellposed.run("data: synthetic\nforward: { use: fractional-source, alpha: 7 }")
    assert re.search("line 2.*alpha", caught.value.place)
    with pytest.raises(wellposed.InputError) as caught:
        wellposed.run("absent.yaml")
    assert caught.value.code == "unreadable-file"


def test_data_on_a_grid_keep_their_axes():
    stages = {"forward": HEAT, "regularizer": "tikhonov", "rule": {"use": "fixed", "value": 1e-4}}
    data = {"values": np.exp(-0.05 * np.pi**2) * MODE, "axes": {"x": X, "y": Y}, "sigma": np.full(MODE.shape, 1e-6)}
    result = wellposed.run(data=data, **stages)
    assert_allclose(result.x, MODE, atol=1e-5)
    assert_allclose(result.axes["y"], Y)
    both = wellposed.prepare(**stages).solve(np.stack([data["values"], -data["values"]]), axes=data["axes"], each=True)
    assert_allclose(both.x, [MODE, -MODE], atol=1e-5)
    assert [panel.get_title() for panel in both.plot()] == list(both.solution.channels)
    assert_array_equal(result.plot().collections[0].get_array().ravel(), result.x.T.ravel())
    with pytest.raises(wellposed.InputError, match="order"):
        wellposed.run(data={**data, "values": MODE.T}, **stages)


def test_functions_stand_for_formulas():
    def run(kernel, truth):
        forward = {"use": "kernel", "kernel": kernel, "grid": {"from": 0, "to": 1, "points": 6}, "quadrature": "sum"}
        return wellposed.run(data={"use": "synthetic", "truth": truth}, forward=forward, **EXACT).fit.values

    assert_allclose(run(lambda t, s, scale=2: np.exp(-scale * s * t - t), np.cos), run("exp(-2*s*t - t)", "cos(t)"))
    with pytest.raises(wellposed.InputError, match='no coordinate "q".*s, t'):
        run(lambda q: q, 1)
    with pytest.raises(wellposed.InputError, match="NaN"):
        run(lambda s: np.nan, 1)


@pytest.mark.parametrize("form", [np.diag, scipy.sparse.diags])
def test_a_nonlinear_map(form):
    forward = {"use": "operator", "nonlinear": True, "apply": np.exp, "jacobian": lambda x: form(np.exp(x))}
    result = wellposed.run(data=np.exp([0.1, 0.5, -0.3]), forward=forward, **{**EXACT, "regularizer": "gauss-newton"})
    assert_allclose(result.x, [0.1, 0.5, -0.3], atol=1e-5)


def test_constants_and_a_logarithmic_axis(rng):
    s = np.geomspace(0.01, 30, 50)
    grid = {"from": 0.1, "to": 10, "points": 15, "spacing": "log"}
    result = wellposed.run(
        data={"values": np.exp(-s) + 0.25 + 1e-3 * rng.normal(size=50), "axes": {"s": s}, "sigma": 1e-3},
        forward={"use": "kernel", "kernel": "exp(-s/t)", "grid": grid, "quadrature": "sum", "free": {"floor": np.ones(50)}},
    )
    assert result.constants["floor"].value == pytest.approx(0.25, abs=0.01)
    ax = result.plot()
    assert ax.get_xscale() == "log" and len(ax.collections) == 1
    assert_array_equal(ax.lines[0].get_xydata().T, [result.axes["t"], result.x])
    ax = result.plot("fit", plt.subplots()[1])
    assert [line.get_label() for line in ax.lines] == ["fit", "data"] and ax.get_xscale() == "log"


@pytest.mark.filterwarnings("ignore::wellposed.WellposedWarning")
def test_a_picture_is_shown_upright():
    ax = wellposed.run(data=MODE, forward={"use": "convolution", "psf": np.ones((3, 3)) / 9}, regularizer="tikhonov").plot()
    assert (ax.get_xlim(), ax.get_ylim()) == ((-0.5, 12.5), (8.5, -0.5))


@pytest.mark.parametrize("where, label, length", [("y == 0", "x", 1), ("y == 0 || x == 1", "arc length", 2)])
def test_a_boundary_is_drawn_as_a_line(where, label, length):
    region = {"polygon": [[0, 0], [1, 0], [1, 1], [0, 1]], "size": 0.25}
    boundary = [{"where": where, "flux": "unknown"}, {"value": 0}]
    forward = {"use": "helmholtz", "region": region, "boundary": boundary, "sensors": [[0.3, 0.2], [0.8, 0.4]]}
    result = wellposed.run(data={"use": "synthetic", "truth": "x"}, forward=forward, **EXACT)
    ax = result.plot()
    along, values = ax.lines[0].get_xydata().T
    assert ax.get_xlabel().startswith(label) and np.ptp(along) == pytest.approx(length)
    assert_array_equal(np.sort(values), np.sort(result.x))


def test_channels_in_columns_are_told_to_be_transposed():
    with pytest.raises(wellposed.InputError, match="transpose"):
        wellposed.run(data={"values": np.ones((9, 2)), "axes": {"x": X}}, forward=HEAT)


def test_a_mesh_from_arrays(rng):
    region = {"polygon": np.array([[0, 0], [1, 0], [1, 1], [0, 1]]), "size": 0.25}
    result = wellposed.run(
        data={"use": "synthetic", "truth": "x"},
        forward={"use": "helmholtz", "region": region, "source": "unknown", "sensors": rng.uniform(0.1, 0.9, (8, 2))},
        **EXACT,
    )
    corners = np.stack([result.axes["x"], result.axes["y"]], -1)[result.solution.elements]
    assert abs(np.linalg.det(corners[:, 1:] - corners[:, :1])).sum() / 2 == pytest.approx(1)
    assert_array_equal(result.plot().collections[0].get_array(), result.x)
    assert result.details["forward"]["field"].plot().get_xlabel() == "x"


def test_derived_fields_come_with_the_answer(root):
    result = wellposed.run(root / "examples/measurements/heat-flux.yaml", set={"forward.points": 41}, regularizer="tikhonov")
    face = result.derived["faceTemperature"]
    # The wall ends at one temperature, which holds all the heat of the pulse.
    assert face.values[-1] == pytest.approx(2e4 * 12 * np.pi**0.5 / (0.01 * 7900 * 480), rel=0.05)
    assert_array_equal(face.plot().lines[0].get_xdata(), result.axes["t"])


def test_complex_answers_and_volumes_are_plotted():
    real, imaginary = wellposed.run(data=np.array([1 + 2j, 3 - 1j]), forward=np.eye(2), **EXACT).plot()
    assert_allclose([real.lines[0].get_ydata(), imaginary.lines[0].get_ydata()], [[1, 3], [2, -1]])
    volume = wellposed.solve(np.eye(60), np.arange(60.0).reshape(4, 3, 5), method="tikhonov", parameter=1e-9)
    assert_allclose(volume.plot().collections[0].get_array().ravel(), np.arange(60).reshape(4, 3, 5)[:, 1].ravel())


def test_without_matplotlib_plot_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)
    monkeypatch.delitem(sys.modules, "wellposed._plot", raising=False)
    with pytest.raises(ImportError, match="pip install matplotlib"):
        wellposed.run(data=[1, 2], forward=np.eye(2), **EXACT).plot()


@pytest.mark.filterwarnings("ignore:missing-samples")
def test_a_notebook_gets_the_report_in_a_frame(blur, tmp_path):
    A, b, _ = blur
    b[3] = np.nan
    result = wellposed.run(data={"values": b, "axes": {'"><script>': np.arange(40) / 3}}, forward=A, regularizer="tikhonov")
    page = result.report(tmp_path / "report.html")
    assert "<svg" in page and "<script>" not in page and (tmp_path / "report.html").read_text("utf-8") == page
    result.x[:] = 0
    inner = re.fullmatch('<iframe sandbox="" [^<>]*srcdoc="([^"<>]*)"[^<>]*></iframe>', result._repr_html_())[1]
    assert html.unescape(inner) == page
    assert xml.etree.ElementTree.fromstring(result.svg("picard")).tag.endswith("svg")
    with pytest.raises(wellposed.InputError) as caught:
        result.svg("evidence")
    assert caught.value.code == "no-plot"


def test_the_manual(root, tmp_path, monkeypatch):
    shutil.copytree(root / "examples/quick-start", tmp_path / "examples/quick-start")
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", (root / "docs/python.md").read_text("utf-8"), re.DOTALL)), names)
    assert np.std(names["sharp"] - names["disc"]) < np.std(names["photo"] - names["disc"])
    assert names["result"].quantities["total"].value == pytest.approx(2, rel=0.02)
    assert_allclose(names["answers"][2], 3 * names["answers"][0], atol=1e-5)
