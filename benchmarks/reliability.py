"""FORM and importance sampling beside OpenTURNS and pystra, on examples/form.toml.

Each side's model is built before the clock starts, in GN m, and the peers keep their default settings.
"""

import openturns as ot
import pystra

from benchmarks.timing import Race
from hullproof import reliability
from hullproof.catalogue.case import load_case
from tests.oracles.reading import ROOT, Table, read_case
from tests.peers import with_openturns

EXAMPLE = ROOT / "examples/form.toml"
SAMPLES = 100_000


def variables() -> dict[str, Table | float]:
    """The example's variables, with moments in GN m and each spread as a deviation."""
    found: dict[str, Table | float] = {}
    for name, x in vars(read_case(EXAMPLE)[1].variables).items():
        unit = 1e9 if name.startswith("M") else 1
        if isinstance(x, Table):
            std = x.get("std") or x.cov * x.mean
            found[name] = Table(distribution=x.distribution, mean=float(x.mean / unit), std=float(std / unit))
        else:
            found[name] = float(x / unit)
    return found


def openturns_form() -> tuple[ot.FORM, ot.ThresholdEvent]:
    """The algorithm, ready to run, and its event."""
    _, joint, event = with_openturns.failure_event(read_case(EXAMPLE)[1].limit_state, variables(), scale=1)
    solver = ot.AbdoRackwitz()  # Cobyla and SQP are no quicker
    solver.setStartingPoint(joint.getMean())
    return ot.FORM(solver, event), event


def form() -> Race:
    """One solution from one start, which is all that the peers do."""
    limit_state, (algorithm, _) = load_case(EXAMPLE).inputs.build(), openturns_form()
    model = pystra.StochasticModel()
    for name, x in variables().items():
        family = getattr(pystra, x.distribution.capitalize()) if isinstance(x, Table) else None
        model.addVariable(family(name, x.mean, x.std) if family else pystra.Constant(name, x))
    margin = pystra.LimitState(lambda Mu, xu, xys, xsw, Msw, xw, xnl, Mw: xu * xys * Mu - xsw * Msw - xw * xnl * Mw)

    def by_openturns() -> float:
        algorithm.run()
        return algorithm.getResult().getHasoferReliabilityIndex()

    def by_pystra() -> float:
        analysis = pystra.Form(stochastic_model=model, limit_state=margin)
        analysis.run()
        return analysis.getBeta()

    peers = {"OpenTURNS": by_openturns, "pystra": by_pystra}
    return Race("FORM", lambda: reliability.form(limit_state=limit_state, search=False).beta, peers, 1e-4, target=5)


def importance_sampling() -> Race:
    """1e5 points round a design point that is already known. The results agree to their sampling error."""
    design, (algorithm, _) = reliability.form(limit_state=load_case(EXAMPLE).inputs.build()), openturns_form()
    algorithm.run()

    def by_openturns() -> float:
        ot.RandomGenerator.SetSeed(1)
        sampling = ot.PostAnalyticalImportanceSampling(algorithm.getResult())
        sampling.setBlockSize(10_000)  # other sizes are no quicker
        sampling.setMaximumOuterSampling(SAMPLES // 10_000)
        sampling.setMaximumCoefficientOfVariation(0)
        sampling.run()
        return sampling.getResult().getProbabilityEstimate()

    def ours() -> float:
        return reliability.importance_sampling(design=design, samples=SAMPLES, seed=1).failure_probability

    return Race("importance sampling", ours, {"OpenTURNS": by_openturns}, agreement=0.025, target=3)
