"""The Virtual Brain on a connectivity zip: Hopf nodes with weights, delays and noise.

Usage: virtual_brain.py ZIP STEPS. Prints the state at t = 20 without noise on one line, region by region, and then
microseconds per step for each of three rounds.
"""

import logging
import sys
import time
import warnings
from typing import Any

import numpy as np

warnings.simplefilter("ignore")
logging.disable(logging.CRITICAL)
from tvb.simulator import lab  # noqa: E402

DT, FINE_DT, CHECKED_TIME = 0.05, 0.001, 20


def simulator(integrator: Any, period: float) -> Any:
    network = lab.connectivity.Connectivity.from_file(sys.argv[1])
    network.speed = np.array([3.0])
    regions = len(network.weights)
    start = 0.5 * np.sin(np.arange(2 * regions)).reshape(regions, 2).T
    history = int(network.tract_lengths.max() / 3 / integrator.dt) + 2
    return lab.simulator.Simulator(
        model=lab.models.SupHopf(a=np.array([1.0]), omega=np.array([2.0]), variables_of_interest=("x", "y")),
        connectivity=network,
        coupling=lab.coupling.Difference(a=np.array([0.01])),
        integrator=integrator,
        monitors=[lab.monitors.Raw() if period == 0 else lab.monitors.SubSample(period=period)],
        initial_conditions=np.tile(start[None, :, :, None], (history, 1, 1, 1)),
    ).configure()


((_, states),) = simulator(lab.integrators.HeunDeterministic(dt=FINE_DT), 0).run(simulation_length=CHECKED_TIME)
print(*states[-1, :, :, 0].T.ravel())

steps = int(sys.argv[2])
noisy = simulator(lab.integrators.HeunStochastic(dt=DT, noise=lab.noise.Additive(nsig=np.array([1e-4]))), 50.0)
noisy.run(simulation_length=50)
for _ in range(3):
    begin = time.perf_counter()
    noisy.run(simulation_length=steps * DT)
    print((time.perf_counter() - begin) / steps * 1e6)
