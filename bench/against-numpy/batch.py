"""The numpy side of the batch job.

    batch.py write FOLDER   writes a 400 × 400 A.npy, and 1,000 noisy traces as the columns of b.csv
    batch.py solve FOLDER   Tikhonov with GCV for each trace, from one SVD; prints the answers as JSON
"""

import json
import sys

import numpy as np

SIZE, TRACES = 400, 1000
task, folder = sys.argv[1:]

if task == "write":
    t = (np.arange(SIZE) + 0.5) / SIZE
    A = np.minimum(t[:, None], t) * (1 - np.maximum(t[:, None], t)) / SIZE
    random = np.random.default_rng(1)
    exact = A @ (np.sin(np.pi * np.outer(t, np.arange(1, 5))) @ (1 + random.random((4, TRACES))))
    noisy = exact + 0.01 * exact.std() * random.standard_normal(exact.shape)
    np.save(f"{folder}/A.npy", A)
    header = ",".join(["t", *(f"trace{k}" for k in range(TRACES))])
    np.savetxt(f"{folder}/b.csv", np.column_stack([t, noisy]), "%.9g", ",", header=header, comments="")
else:
    from scipy.optimize import minimize_scalar

    U, s, Vt = np.linalg.svd(np.load(f"{folder}/A.npy"))
    coefficients = U.T @ np.loadtxt(f"{folder}/b.csv", delimiter=",", skiprows=1)[:, 1:]
    scan = np.linspace(np.log(s[-1]), np.log(s[0]), 100)

    def gcv(log, squares):
        left = 1 / (1 + (s / np.exp(log)[..., None]) ** 2)
        return left**2 @ squares / left.sum(-1) ** 2

    answers = []
    for c in coefficients.T:
        best = np.clip(gcv(scan, c * c).argmin(), 1, len(scan) - 2)
        found = minimize_scalar(gcv, bounds=scan[[best - 1, best + 1]], args=(c * c,), options={"xatol": 1e-8})
        answers.append(Vt.T @ (c * s / (s * s + np.exp(2 * found.x))))
    print(json.dumps(np.concatenate(answers).tolist()))
