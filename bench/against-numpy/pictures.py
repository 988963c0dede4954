"""The scenes, and the numpy and scipy side, of the jobs on pictures. Arrays pass as .npy files in a folder.

    pictures.py blurred FOLDER SIZE [SCENE] [SEED] [NOISE]   writes truth, psf and data, and prints sigma
    pictures.py variation FOLDER LAMBDA OBJECTIVE   prints the time that ADMM takes to reach that objective
    pictures.py recipe FOLDER              chooses a penalty by held-out samples, and prints its error
    pictures.py sinogram FOLDER SIZE [VIEWS] [SEED]   writes truth, data and operator.mtx, and prints FISTA's error and time
    pictures.py map FOLDER                 writes truth and data.csv, and prints the error and time of compressed NNLS
"""

import json
import sys
import time

import numpy as np
from scipy import fft, io, ndimage, optimize, signal, sparse

REACH, MOST_STEPS = 12, 2000

# Once a large block has been freed, glibc keeps the memory of temporaries. Without this, page faults double a step's time.
np.empty(2**21)


def scene(kind, size, random):
    """Discs and bars on a gentle background, that background alone, both with a texture, or stars."""
    y, x = np.mgrid[:size, :size] / size
    field = lambda width: (lambda f: f / f.std())(ndimage.gaussian_filter(random.standard_normal((size, size)), width))
    image = np.maximum(0, 0.3 + 0.06 * field(size / 10))
    if kind == "smooth":
        return np.maximum(0, image + 0.04 * field(4))
    if kind == "stars":
        return 0.02 + (random.random((size, size)) < 0.004) * random.exponential(5, (size, size))
    for _ in range(14):
        (a, b), (r, s), level = random.random(2), 0.03 + 0.12 * random.random(2), random.random()
        is_disc = random.random() < 0.5
        image[np.hypot((x - a) / r, (y - b) / s) < 1 if is_disc else (abs(x - a) < r) & (abs(y - b) < s)] = level
    return np.maximum(0, image + 0.03 * field(1)) if kind == "textured" else image


def noisy(exact, random, level=0.01):
    sigma = level * np.sqrt(np.mean(exact**2))
    return exact + sigma * random.standard_normal(exact.shape), sigma


def error(x, truth):
    return float(np.linalg.norm(x - truth) / np.linalg.norm(truth))


def blurred(folder, size, kind="edges", seed=1, level=0.01):
    """A crop of a larger scene, so that its border is unknown."""
    random = np.random.default_rng(int(seed))
    whole = scene(kind, int(size) + 2 * REACH, random)
    line = np.exp(-np.arange(-REACH, REACH + 1) ** 2 / 8)
    psf = np.outer(line, line) / line.sum() ** 2
    data, sigma = noisy(signal.fftconvolve(whole, psf, "valid"), random, float(level))
    for name, array in dict(truth=whole[REACH:-REACH, REACH:-REACH], psf=psf, data=data).items():
        np.save(f"{folder}/{name}.npy", array)
    print(sigma)


class Admm:
    """½‖M(k∗x − b)‖² + λ·penalty(x) for x ≥ 0, with the fit, the gradient and x split off, on the least fast grid."""

    def __init__(self, folder):
        data, psf = np.load(f"{folder}/data.npy"), np.load(f"{folder}/psf.npy")
        n = 2 * fft.next_fast_len(len(data) // 2 + REACH, real=True)
        self.shape, self.window = (n, n), (slice((n - len(data)) // 2, (n + len(data)) // 2),) * 2
        self.data, self.mask, kernel = np.zeros((3, n, n))
        self.data[self.window], self.mask[self.window], kernel[: len(psf), : len(psf)] = data, 1, psf
        self.k = fft.rfft2(np.roll(kernel, (-REACH, -REACH), (0, 1))).real
        self.laplacian = 4 * np.sin(np.pi * fft.fftfreq(n))[:, None] ** 2 + 4 * np.sin(np.pi * fft.rfftfreq(n)) ** 2
        self.lower = np.where(self.mask > 0, 0, -np.inf)
        self.restart()

    def restart(self):
        self.x = np.pad(self.data[self.window], self.window[0].start, "edge")
        self.fit = fft.irfft2(self.k * fft.rfft2(self.x), self.shape)
        self.h_u, self.h_v, self.h_z = self.fit.copy(), self.x.copy(), self.gradient(self.x)

    @staticmethod
    def gradient(x):
        slopes = np.empty((2, *x.shape))
        np.subtract(x[1:], x[:-1], out=slopes[0, :-1])
        np.subtract(x[:, 1:], x[:, :-1], out=slopes[1, :, :-1])
        slopes[0, -1] = slopes[1, :, -1] = 0
        return slopes

    def steps(self, count, lam, mask, penalty="edges", coupling=0.3):
        """Douglas–Rachford form, relaxed by 1.7: each term keeps only the argument h of its proximal step."""
        rho = lam if penalty == "smooth" else 20 * lam
        kappa, beta = min(1, coupling * np.sqrt(8 * rho)), 0.16 * rho
        inverse, share = 1 / (kappa * self.k**2 + rho * self.laplacian + beta), mask / (mask + kappa)
        slopes = self.gradient(self.x)
        for _ in range(count):
            u = self.h_u + share * (self.data - self.h_u)
            v = np.maximum(self.h_v - (lam / beta if penalty == "sparse" else 0), self.lower if penalty == "edges" else 0)
            if penalty == "edges":
                z = self.h_z * (1 - (lam / rho) / np.maximum(lam / rho, np.sqrt(np.einsum("kij,kij->ij", self.h_z, self.h_z))))
            else:
                z = self.h_z * (0.5 if penalty == "smooth" else 1)
            flow = rho * (2 * z - self.h_z - slopes)
            force = beta * (2 * v - self.h_v - self.x) - flow[0] - flow[1]
            force[1:] += flow[0, :-1]
            force[:, 1:] += flow[1, :, :-1]
            move = (fft.rfft2(force) + kappa * self.k * fft.rfft2(2 * u - self.h_u - self.fit)) * inverse
            self.x += fft.irfft2(move, self.shape)
            self.fit += fft.irfft2(self.k * move, self.shape)
            slopes = self.gradient(self.x)
            self.h_u += 1.7 * (self.fit - u)
            self.h_v += 1.7 * (self.x - v)
            self.h_z += 1.7 * (slopes - z)

    def objective(self, x, lam):
        fit = fft.irfft2(self.k * fft.rfft2(x), self.shape)
        return np.sum(self.mask * (fit - self.data) ** 2) / 2 + lam * np.sum(np.hypot(*self.gradient(x)))


def variation(folder, lam, target):
    """The objective is looked at off the clock. The couplings are those that reach it soonest on this scene."""
    start = time.perf_counter()
    admm = Admm(folder)
    seconds, steps = time.perf_counter() - start, 0
    while admm.objective(np.maximum(admm.x, admm.lower), float(lam)) > float(target):
        if steps == MOST_STEPS:
            sys.exit(f"The objective {target} was not reached in {steps} steps.")
        start = time.perf_counter()
        admm.steps(10, float(lam), admm.mask, coupling=0.1)
        seconds, steps = seconds + time.perf_counter() - start, steps + 10
    print(json.dumps(dict(seconds=seconds, steps=steps)))


def recipe(folder):
    """Hold out a tenth. For each penalty lower λ by 2.5, with 40 steps each, until the held-out misfit rises."""
    admm = Admm(folder)
    held = admm.mask * (np.random.default_rng(0).random(admm.shape) < 0.1)
    found = []
    for penalty, lam in dict(edges=0.01, smooth=1, sparse=0.01).items():
        admm.restart()
        least = np.inf
        for lam in lam / 2.5 ** np.arange(12):
            admm.steps(40, lam, admm.mask - held, penalty)
            loss = np.sum(held * (admm.fit - admm.data) ** 2)
            if loss > least:
                break
            least = loss
            found.append((loss, penalty, lam))
    _, penalty, lam = min(found)
    admm.restart()
    admm.steps(120, lam, admm.mask, penalty)
    print(error(np.maximum(admm.x, 0)[admm.window], np.load(f"{folder}/truth.npy")))


def radon(size, views):
    """Each pixel is shared among the three nearest rays of each view, by a quadratic spline."""
    rays = int(size * 1.42) + 4
    y, x = (np.mgrid[:size, :size].reshape(2, -1) - (size - 1) / 2)[:, None]
    angles = np.pi * np.arange(views)[:, None] / views
    place = x * np.cos(angles) + y * np.sin(angles) + (rays - 1) / 2
    nearest = np.rint(place)
    t = place - nearest
    rows = (nearest + rays * np.arange(views)[:, None]).astype(int) + np.arange(-1, 2)[:, None, None]
    weights = np.stack([(0.5 - t) ** 2 / 2, 0.75 - t**2, (0.5 + t) ** 2 / 2])
    columns = np.broadcast_to(np.arange(size * size), rows.shape)
    kept = weights > 0.005
    return sparse.csr_matrix((weights[kept].round(6), (rows[kept], columns[kept])), (views * rays, size * size))


def sinogram(folder, size, views=90, seed=1):
    random = np.random.default_rng(int(seed))
    truth, A = scene("edges", int(size), random), radon(int(size), int(views))
    data, sigma = noisy(A @ truth.ravel(), random)
    io.mmwrite(f"{folder}/operator.mtx", A, precision=6)
    np.save(f"{folder}/truth.npy", truth)
    np.save(f"{folder}/data.npy", data)
    start = time.perf_counter()
    A = io.mmread(f"{folder}/operator.mtx").tocsr()
    step, x = 1 / (A.T @ (A @ np.ones(truth.size))).max(), np.zeros(truth.size)
    ahead = x
    for k in range(5000):
        x, before = np.maximum(0, ahead + step * (A.T @ (data - A @ ahead))), x
        if np.linalg.norm(A @ x - data) <= 1.01 * sigma * np.sqrt(data.size):
            break
        ahead = x + k / (k + 3) * (x - before)
    print(json.dumps(dict(seconds=time.perf_counter() - start, error=error(x, truth.ravel()), entries=A.nnz)))


def relaxation_map(folder):
    """The baseline compresses by the SVD of each factor, and solves the dual of bounded Tikhonov by Newton steps."""
    t, s = np.geomspace(1e-3, 10, 64), np.geomspace(1e-3, 10, 128)
    peak = lambda a, b: np.exp(-(np.log10(t / a)[:, None] ** 2 + np.log10(t / b) ** 2) / 0.08)
    truth, kernels = peak(0.5, 0.2) + 0.7 * peak(0.05, 0.01), [1 - 2 * np.exp(-s[:, None] / t), np.exp(-s[:, None] / t)]
    data, sigma = noisy(kernels[0] @ truth @ kernels[1].T, np.random.default_rng(1), 1e-3)
    table = np.column_stack([np.repeat(s, 128), np.tile(s, 128), data.ravel()])
    np.savetxt(f"{folder}/data.csv", table, delimiter=",", header="s1,s2,u", comments="")
    np.save(f"{folder}/truth.npy", truth)
    start = time.perf_counter()
    (U, a, V), (W, b, X) = ((u[:, :16], g[:16], v[:16]) for u, g, v in map(np.linalg.svd, kernels))
    B, m = np.kron(a[:, None] * V, b[:, None] * X), (U.T @ data @ W).ravel()
    c = np.zeros(len(m))
    for alpha in (a[0] * b[0]) ** 2 / 3.0 ** np.arange(40):
        dual = lambda c: (lambda x: (x @ x / 2 + alpha * c @ c / 2 - c @ m, B @ x + alpha * c - m))(np.maximum(0, c @ B))
        hessian = lambda c: (lambda F: F @ F.T + alpha * np.eye(len(m)))(B[:, c @ B > 0])
        c = optimize.minimize(dual, c, jac=True, hess=hessian, method="trust-exact").x
        if alpha * np.linalg.norm(c) <= sigma * np.sqrt(len(m)):
            break
    print(json.dumps(dict(seconds=time.perf_counter() - start, error=error(np.maximum(0, c @ B), truth.ravel()))))


{"blurred": blurred, "variation": variation, "recipe": recipe, "sinogram": sinogram, "map": relaxation_map}[sys.argv[1]](*sys.argv[2:])
