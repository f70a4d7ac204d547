"""Points per second with which NumPy fills a stability grid, as JSON. Reads the two schemes from standard input.

rk runs the stages on the whole grid at once. lmmBatched takes the eigenvalues of all companion matrices in one call.
"""
import json
import statistics
import sys
import timeit

import numpy

pair, multistep = json.load(sys.stdin)


def plane(side):
    mu, beta = numpy.meshgrid(numpy.linspace(-10, 1, side), numpy.linspace(-5, 5, side))
    return 1j * beta, mu


def rk(side):
    lam, mu = plane(side)
    explicit, implicit = ([*pair[half]["A"], pair[half]["b"]] for half in ("explicit", "implicit"))
    stages = []
    for n, (weights, stiff) in enumerate(zip(explicit, implicit)):
        known = 1 + sum((lam * weights[m] + mu * stiff[m]) * stage for m, stage in enumerate(stages))
        stages.append(known / (1 - mu * stiff[n]) if n < len(stiff) else known)
    return numpy.abs(stages[-1])


def lmmBatched(side):
    lam, mu = (values.reshape(-1, 1) for values in plane(side))
    a, explicit, implicit = (numpy.array(multistep[key]) for key in ("a", "explicit", "implicit"))
    matrices = numpy.tile(numpy.eye(len(a), k=-1, dtype=complex), (side * side, 1, 1))
    matrices[:, 0] = (a + lam * explicit + mu * implicit[1:]) / (1 - mu * implicit[0])
    return numpy.abs(numpy.linalg.eigvals(matrices)).max(axis=1)


print(json.dumps({
    work.__name__: side**2 / statistics.median(timeit.repeat(lambda: work(side), number=1, repeat=3))
    for work, side in ((rk, 1024), (lmmBatched, 256))
}))
