"""Times warm calls of the Python client: client.py JOB FOLDER WARM-UPS CALLS. It prints the median, and leaves the answer."""

import sys
import time
from pathlib import Path

import numpy as np
import wellposed

job, folder, warm_ups, calls = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4])
square, b = np.fromfile(folder / "square.bin").reshape(256, 256), np.fromfile(folder / "b.bin")
blur = {"use": "convolution", "psf": "exp(-r^2/8)", "normalize": True}
solve = {
    "matrix": lambda: wellposed.solve(square, b, method="tikhonov", rule="gcv"),
    "picture": lambda: wellposed.run(data=square, forward=blur, regularizer="tikhonov", rule="gcv"),
}[job]
seconds = []
for _ in range(warm_ups + calls):
    start = time.perf_counter()
    x = solve().x
    seconds.append(time.perf_counter() - start)
x.tofile(folder / "x.bin")
print(np.median(seconds[warm_ups:]))
