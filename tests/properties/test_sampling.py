import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from hullproof import reliability
from hullproof.errors import ConvergenceError, InputError, MethodWarning

STANDARD = reliability.normal(mean=0, std=1)


def plane(expression, **more):
    return reliability.LimitState(expression=expression, variables={"x": STANDARD, "y": STANDARD}, **more)


SAMPLERS = {
    "monte_carlo": lambda g, **options: reliability.monte_carlo(limit_state=g, samples=5000, **options),
    "importance": lambda g, **options: reliability.importance_sampling(
        design=reliability.form(limit_state=g), samples=1000, **options
    ),
    "subset": lambda g, **options: reliability.subset_simulation(limit_state=g, samples=25_000, **options),
}


@pytest.mark.parametrize("name", SAMPLERS)
def test_an_80_per_cent_interval_holds_the_truth_about_that_often(name):
    g, exact, runs = plane("2.5 - abs(0.6 * x + 0.8 * y)"), 2 * stats.norm.sf(2.5), 100
    results = [SAMPLERS[name](g, seed=seed, confidence=0.8) for seed in range(runs)]
    estimates = np.array([result.failure_probability for result in results])
    assert 68 <= sum(result.lower <= exact <= result.upper for result in results) <= 93  # three deviations of the count
    assert estimates.std() / exact == pytest.approx(np.mean([result.cov for result in results]), rel=0.25)
    assert SAMPLERS[name](g, seed=0, confidence=0.8) == results[0] != results[1]


def test_no_failure_seen_is_an_upper_bound_and_not_a_zero():
    with pytest.warns(MethodWarning, match="saw no failure"):
        result = reliability.monte_carlo(limit_state=plane("9 - x - y"), samples=1000, seed=1)
    assert result.upper == pytest.approx(1 - 0.025 ** (1 / 1000))


@given(st.floats(-0.95, 0.95))
def test_correlated_normals_against_the_closed_form(rho):
    result = reliability.form(limit_state=plane("3 - x - 2 * y", correlations={("y", "x"): rho}))
    assert result.beta == pytest.approx(3 / np.sqrt(5 + 4 * rho))
    assert result.importance == pytest.approx({"x": 0.2, "y": 0.8})


@given(st.floats(-0.6, 0.9))
def test_the_nataf_model_gives_the_correlation_asked_for(rho):
    variables = {"x": reliability.gumbel(mean=5, std=1), "y": reliability.uniform(lower=0, upper=12**0.5)}
    product = reliability.LimitState(expression="x * y", variables=variables, correlations={("x", "y"): rho})
    u = np.linspace(-7, 7, 141)
    weights = np.outer(*[stats.norm.pdf(u) * 0.1] * 2).ravel()
    assert product.at(np.stack(np.meshgrid(u, u), axis=-1).reshape(-1, 2)) @ weights - 5 * 3**0.5 == pytest.approx(
        rho, abs=1e-6
    )


@given(st.floats(2, 5), st.floats(-0.1, 1), st.floats(0, 6.28))
def test_sorm_finds_the_curvature_in_any_direction_and_on_either_side(beta, k, angle):
    c, s = np.cos(angle), np.sin(angle)
    g = f"{beta} - ({c} * x + {s} * y) + {k / 2} * ({c} * y - {s} * x)^2"
    result, mirrored = (reliability.sorm(design=reliability.form(limit_state=plane(text))) for text in (g, f"-({g})"))
    assert result.curvatures == pytest.approx((k,), abs=1e-5)
    assert result.breitung == pytest.approx(stats.norm.sf(beta) / np.sqrt(1 + beta * k), rel=1e-4)
    assert 1 - mirrored.hohenbichler == pytest.approx(result.hohenbichler, rel=1e-4)


def design(expression):
    return reliability.form(limit_state=plane(expression), search=False)


THREE = {"variables": dict.fromkeys("xyz", STANDARD), "expression": "x + y + z"}
SKEWED = {"variables": dict.fromkeys("xy", reliability.lognormal(mean=1, cov=2)), "expression": "x - y"}
REFUSALS = {
    "has no curvature": lambda: reliability.sorm(design=design("3 - x + abs(y)")),
    "curves too strongly": lambda: reliability.sorm(design=design("3 - x - y^2")),
    "needs a positive beta": lambda: reliability.importance_sampling(design=design("x + y - 1"), samples=100, seed=1),
    "saw no failure near": lambda: reliability.importance_sampling(
        design=design("3 - x + 1e12 * y^4"), samples=100, seed=1
    ),
    r"has no value at a sampled point \(x = -": lambda: SAMPLERS["monte_carlo"](plane("sqrt(x + 2) + y"), seed=1),
    "samples: is 10": lambda: reliability.monte_carlo(limit_state=plane("x + y"), samples=10, seed=1),
    "confidence: 95 is outside": lambda: SAMPLERS["monte_carlo"](plane("x + y"), seed=1, confidence=95),
    "between -0.200 and 1.000": lambda: reliability.LimitState(**SKEWED, correlations={("x", "y"): -0.5}),
    "contradict each other": lambda: reliability.LimitState(**THREE, correlations={("x", "y"): 0.9, ("y", "z"): 0.9}),
    "or with itself": lambda: plane("x + y", correlations={("x", "x"): 0.5}),
    "'w' is unknown": lambda: plane("x + y", correlations={("x", "w"): 0.5}),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


@pytest.mark.parametrize("expression", ["1 + x^2 + y^2", "1 + 0 * x * y"])
def test_subset_simulation_says_when_it_cannot_reach_failure(expression):
    with pytest.raises(ConvergenceError, match="did not reach"):
        SAMPLERS["subset"](plane(expression), seed=1)
