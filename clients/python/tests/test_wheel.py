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


def command(*words):
    return subprocess.run([Path(sys.executable).with_name("wellposed"), *words], capture_output=True, text=True, timeout=120)


def test_versions_types_and_licences(root):
    manifest = json.loads((root / "package.json").read_text())
    assert importlib.metadata.version("wellposed") == wellposed.__version__ == manifest["version"]
    assert manifest["engines"]["node"] == ">=%d.%d" % wellposed._node.OLDEST_NODE
    assert [need for need in importlib.metadata.requires("wellposed") if "extra" not in need][0].startswith("numpy")
    assert (PACKAGE / "py.typed").exists()
    licences = (PACKAGE / "_command/THIRD-PARTY-LICENSES.txt").read_text("utf-8")
    assert [name for name in [*manifest["dependencies"], "d3-scale"] if f"\n{name} " not in licences] == []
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


def test_the_command_with_threads_and_plots(tmp_path):
    stages = {"forward": {"use": "matrix", "values": [[2, 0], [0, 4]]}, **EXACT}
    study = {"data": {"use": "synthetic", "truth": [1, 2]}, **stages, "sweep": {"rule.value": [1e-9, 1]}}
    (tmp_path / "study.json").write_text(json.dumps(study))
    done = command("study", tmp_path / "study.json", "--workers", "2", "--out", tmp_path / "out")
    assert done.returncode == 0, done.stderr
    assert "<svg" in (tmp_path / "out/report.html").read_text("utf-8")
    assert {"serve-thread.js", "trace-thread.js"} <= {path.name for path in (PACKAGE / "_command/dist").iterdir()}
