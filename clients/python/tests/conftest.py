"""The tests run on the installed package: `npm run test:clients` builds the wheel and installs it."""

import os
from pathlib import Path

import numpy as np
import pytest

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[3]


@pytest.fixture
def rng():
    return np.random.default_rng(1)


@pytest.fixture
def blur(rng):
    """A blurred box: the matrix, the data and the truth."""
    t = np.linspace(0, 1, 40)
    A = np.exp(-((t[:, None] - t) ** 2) / 0.005)
    truth = 1.0 * (abs(t - 0.5) < 0.2)
    return A, A @ truth + 0.01 * rng.normal(size=40), truth


@pytest.fixture
def rule(tmp_path, root):
    """Makes a pipeline whose rule runs some JavaScript."""

    def pipeline(code):
        entry = (root / "dist/plugin.js").as_uri()
        (tmp_path / "own.mjs").write_text(
            f"""import {{ writeSync, writeFileSync }} from 'node:fs';
            import {{ defineRule, z }} from '{entry}';
            export default defineRule({{ id: 'own', summary: 'Of a test', options: z.object({{}}), create: () => ({{
                async choose() {{ {code}; return {{ parameter: 1, reason: 'None.' }}; }} }}) }});"""
        )
        stages = {"data": [1, 2], "forward": {"use": "matrix", "values": [[1, 0], [0, 1]]}, "regularizer": "tikhonov"}
        return {**stages, "rule": "own", "plugins": [str(tmp_path / "own.mjs")]}

    return pipeline
