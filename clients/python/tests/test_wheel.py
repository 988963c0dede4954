"""The installed package holds all that the command loads."""

import base64
import gzip
import importlib.metadata
import json
import subprocess
import sys
from pathlib import Path

import pytest
from numpy.testing import assert_allclose

import wellposed

PACKAGE = Path(wellposed.__file__).parent
EXACT = {"regularizer": "tikhonov", "rule": {"use": "fixed", "value": 1e-9}}
STAGES = {"forward": {"use": "matrix", "values": [[2, 0], [0, 4]]}, **EXACT}


def command(*words):
    return subprocess.run([Path(sys.executable).with_name("wellposed"), *words], capture_output=True, text=True, timeout=120)


def test_versions_types_and_licences(root):
    manifest = json.loads((root / "package.json").read_text())
    assert importlib.metadata.version("wellposed") == wellposed.__version__ == manifest["version"]
    assert manifest["engines"]["node"] == ">=%d.%d" % wellposed._node.OLDEST_NODE
    assert [need for need in importlib.metadata.requires("wellposed") if "extra" not in need][0].startswith("numpy")
    assert (PACKAGE / "py.typed").exists()
    licences = (PACKAGE / "_command/THIRD-PARTY-LICENSES.txt").read_text("utf-8")
    assert [name for name in [*manifest["dependencies"], "d3-scale", "preact"] if f"\n{name} " not in licences] == []
    assert not any((folder / "node_modules").exists() for folder in PACKAGE.parents)


@pytest.mark.parametrize("name", ["f8.h5", "grey.png", "csr.npz"])
def test_formats_that_load_a_library(root, tmp_path, name):
    fixture = json.loads((root / "packages/formats/test/fixtures/instruments.json").read_text("utf-8"))[name]
    (tmp_path / name).write_bytes(gzip.decompress(base64.b64decode(fixture["gzip"])))
    shape, values = fixture["array"]["shape"], fixture["array"]["values"]
    forward = {"use": "matrix", "path": tmp_path / name, **fixture["options"]}
    result = wellposed.run(data={"use": "synthetic", "truth": 1}, forward=forward, **EXACT)
    assert_allclose(result.data.values.real.sum(), sum(values))
    assert result.x.size == shape[1]


def test_the_examples_and_the_workbench_are_there():
    done = command("example")
    assert done.returncode == 0 and "four-methods" in done.stdout, done.stderr
    assert (PACKAGE / "_command/dist/workbench.html").exists()


def test_a_study_on_threads(tmp_path):
    study = {"data": {"use": "synthetic", "truth": [1, 2]}, **STAGES, "sweep": {"rule.value": [1e-9, 1]}}
    (tmp_path / "study.json").write_text(json.dumps(study))
    done = command("study", tmp_path / "study.json", "--workers", "2", "--json")
    assert done.returncode == 0, done.stderr
    assert [run["status"] for run in json.loads(done.stdout)["runs"]] == ["ok", "ok"]


def test_plots_as_png_and_pdf(tmp_path):
    data = {"use": "samples", "values": [[2, 8], [4, 4]], "each": True}
    (tmp_path / "run.json").write_text(json.dumps({"data": data, **STAGES}))
    done = command("run", tmp_path / "run.json", "--workers", "2", "--out", tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "solution.png").read_bytes().startswith(b"\x89PNG")
    assert (tmp_path / "solution.pdf").read_bytes().startswith(b"%PDF")
    assert (PACKAGE / "_command/dist/trace-thread.js").exists()
