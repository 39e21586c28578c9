"""The Chua network with NumPy and a SciPy sparse Laplacian.

Usage: numpy_rk4.py EDGES NODES SECONDS. Prints a checksum, then ns per node and step for each round.
"""

import sys
import time

import numpy as np
import scipy.sparse

ALPHA, BETA, GAMMA, A, B, SIGMA, DT = 10, 15, 0.0385, -1.27, -0.68, 2, 0.005

nodes = int(sys.argv[2])
sources, targets = np.loadtxt(sys.argv[1], dtype=np.int32, unpack=True)
adjacency = scipy.sparse.csr_matrix((np.ones(len(sources)), (sources, targets)), shape=(nodes, nodes))
coupling = (SIGMA * (adjacency - scipy.sparse.diags(adjacency.sum(axis=1).A1))).tocsr()


def slope(state: np.ndarray) -> np.ndarray:
    x, y, z = state
    return np.array(
        [
            ALPHA * (y - x - B * x - (A - B) * np.clip(x, -1, 1)) + coupling @ x,
            x - y + z + coupling @ y,
            -BETA * y - GAMMA * z,
        ]
    )


def advance(state: np.ndarray, steps: int) -> np.ndarray:
    for _ in range(steps):
        k1 = slope(state)
        k2 = slope(state + DT / 2 * k1)
        k3 = slope(state + DT / 2 * k2)
        k4 = slope(state + DT * k3)
        state = state + DT / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
    return state


current = advance((0.5 * np.sin(np.arange(3 * nodes))).reshape(nodes, 3).T.copy(), 10)
print((current**2).sum())

steps_per_round = max(1, 500_000 // nodes)
deadline = time.perf_counter() + float(sys.argv[3])
while (begin := time.perf_counter()) < deadline:
    current = advance(current, steps_per_round)
    print((time.perf_counter() - begin) * 1e9 / steps_per_round / nodes)
