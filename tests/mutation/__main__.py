"""python -m tests.mutation [PACKAGE...]: try each mutant that has no result yet, and print the score."""

import argparse
import ast
import gc
import hashlib
import importlib
import json
import os
import pkgutil
import sys
import tempfile
from collections import Counter, defaultdict
from functools import cache, partial
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import hullproof
from tests.mutation.mutants import CONSTANT, install, mutants_of
from tests.mutation.trials import tracing, trial

PACKAGES = ("waves", "rules", "loads", "strength", "reliability")
ROOT = Path(__file__).parents[2]
SOURCE = Path(hullproof.__file__).parent
FILES = {f"{p}.{path.stem}": path for p in PACKAGES for path in sorted((SOURCE / p).glob("[a-z]*.py"))}
TREES = {name: ast.parse(path.read_bytes()) for name, path in FILES.items()}
TESTS = ("tests/unit", "tests/golden", "tests/properties")
# These check documents, the catalogue or the layers around the engineering, or solve the cases a second time.
LEFT_OUT = "documentation manual_commands catalogue lint commands parallel comparison units tables saved_forms".split()
LEFT_OUT += "limits parsers other_units".split()
SLOWEST_TEST = 8.0  # seconds, while its lines are traced


class Journal(dict):
    """A dictionary that a file keeps, a line for each change, so that a run can be stopped and taken up again."""

    def __init__(self, path):
        self.path = path
        super().__init__(map(json.loads, path.read_text().splitlines()) if path.exists() else ())

    def __setitem__(self, key, value):
        super().__setitem__(key, value)
        with self.path.open("a") as file:
            file.write(json.dumps([key, value]) + "\n")


@cache
def digest(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()[:12]


def lines_that_use(name, statement):
    """The lines, by module, of which a test must run one to notice a change in the statement."""
    tree = TREES[name]
    if statement in tree.body and isinstance(statement, CONSTANT):
        targets = {n.id for n in ast.walk(statement) if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
        return {module: {line for target in targets for line in uses(module)[target]} for module in TREES}
    body = getattr(statement, "body", None)
    last = statement.end_lineno if not body or isinstance(statement, ast.FunctionDef) else body[0].lineno
    return {name: set(range(statement.lineno, last + 1))}


@cache
def uses(name):
    """The lines that read each name. A default argument counts as read by its whole function."""
    lines = defaultdict(set)
    for node in ast.walk(TREES[name]):
        if isinstance(node, ast.Name):
            lines[node.id].add(node.lineno)
        elif isinstance(node, ast.FunctionDef):
            for default in filter(lambda n: isinstance(n, ast.Name), ast.walk(node.args)):
                lines[default.id].update(range(node.lineno, node.end_lineno + 1))
    return lines


class Campaign:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, options, names, results):
        self.options, self.names, self.results = options, names, results
        self.tests, self.seconds, self.lines = defaultdict(list), {}, {}

    def pytest_configure(self):
        settings.register_profile("mutation", settings(), phases=[Phase.explicit, Phase.generate])
        settings.load_profile("mutation")

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            pytest.exit("The tests could not be collected.", 1)
        self.config = session.config
        for item in session.items:  # the tests of one case share its solution, and so run as one
            case = getattr(item, "callspec", None) and item.callspec.params.get("case_id")
            self.tests[f"case {case}" if case else item.nodeid].append(item)
        for module in pkgutil.walk_packages(hullproof.__path__, "hullproof."):  # once here, not in every fork
            if "__main__" not in module.name:
                importlib.import_module(module.name)
        given(st.floats(), st.integers())(lambda x, n: None)()
        gc.freeze()
        self.map_tests()
        for name in self.names:
            self.mutate(name)
        return True

    def map_tests(self):
        """Run each test alone, for its time and its lines. One that fails or is too slow is not used."""
        known, names = Journal(self.options.folder / "tests.jsonl"), {str(path): name for name, path in FILES.items()}

        def stamp(items, record):
            return [digest(items[0].path), *(digest(FILES[n]) for n in record.get("lines", ()) if n in FILES)]

        for test, items in self.tests.items():
            if test not in known or known[test]["stamp"] != stamp(items, known[test]):
                record = trial(self.config, {test: items}, {test: SLOWEST_TEST}, partial(tracing, names))
                known[test] = record | {"stamp": stamp(items, record)}
            if known[test]["outcome"] == "survived" and "lines" in known[test]:
                self.seconds[test] = known[test]["seconds"]
                self.lines[test] = {name: frozenset(lines) for name, lines in known[test]["lines"].items()}
            else:
                say(f"Not used, as it {'fails' if known[test]['outcome'] == 'killed' else 'is too slow'}: {test}")

    def version(self, test):
        return f"{test} {digest(self.tests[test][0].path)}"

    def choose(self, name, mutant, kills, tried):
        """The tests that reach the mutant and fit the budget: likely killers and cheap ones first, repeats last."""
        wanted = {module: lines for module, lines in lines_that_use(name, mutant.statement).items() if lines}
        reaching = [
            t for t, run in self.lines.items() if any(not wanted[m].isdisjoint(run[m]) for m in run if m in wanted)
        ]
        reaching = reaching or [test for test, run in self.lines.items() if name in run]  # it runs on import
        repeats, cost = Counter(), {}
        for test in sorted((t for t in reaching if self.version(t) not in tried), key=self.seconds.get):
            alike = self.tests[test][0].function, self.lines[test].get(name)
            repeats[alike] += 1
            promise = sum(20 / (1 + abs(line - mutant.line)) for line in kills[test]) + 4 * test.startswith("case ")
            cost[test] = self.seconds[test] / (promise + 1 / repeats[alike]) * (1 if kills[test] else repeats[alike])
        chosen, spent = [], 0.0
        for test in sorted(cost, key=cost.get):
            if spent >= self.options.budget:
                break
            chosen.append(test)
            spent += self.seconds[test]
        return chosen

    def run(self, name, program, tests):
        prepare = partial(install, sys.modules[f"hullproof.{name}"], program)
        limits = {test: 2 + 3 * self.seconds[test] for test in tests}
        return trial(self.config, {test: self.tests[test] for test in tests}, limits, prepare)

    def mutate(self, name):
        mutants, kills, new = list(mutants_of(name, TREES[name])), defaultdict(set), {}
        for mutant in mutants:
            old = self.results.get(mutant.key)
            if not old or (self.options.survivors and old["outcome"] == "survived"):
                tried = old["tried"] if old else []
                tests = self.choose(name, mutant, kills, tried)
                if tests or not old:
                    new[mutant.key] = record = self.run(name, mutant.program, tests)
                    if record["outcome"] == "survived":
                        record["tried"] = tried + list(map(self.version, tests))
                    else:
                        kills[record["test"]].add(mutant.line)
        # The control: the code as it is, installed in the same way, must pass every test that killed a mutant.
        killers = [test for test, lines in kills.items() if test and lines]
        program = [s for s in TREES[name].body if not isinstance(s, ast.Import | ast.ImportFrom | ast.Expr)]
        control = self.run(name, program, killers)
        if control["outcome"] != "survived" or "error" in control:
            pytest.exit(f"{name} fails without a mutation: {control}", 1)
        for key, record in new.items():
            self.results[key] = record
        say(f"{name}: {dict(Counter(self.results[mutant.key]['outcome'] for mutant in mutants))}")


def say(text):
    print(text, file=sys.__stdout__, flush=True)


def report(names, results):
    """List the survivors and the scores. The whole is a pass at 90 % killed, without the time-outs."""
    counts = defaultdict(Counter)
    for name in names:
        for mutant in mutants_of(name, TREES[name]):
            outcome = results.get(mutant.key, {"outcome": "not run"})["outcome"]
            counts[name.partition(".")[0]][outcome] += 1
            if outcome == "survived":
                say(f"{name}:{mutant.line}: {mutant.kind}: {mutant.change}")
    counts["all"] = sum(counts.values(), Counter())
    say("| Package | Mutants | Killed | Timed out | Survived | Score |\n|---|--:|--:|--:|--:|--:|")
    for package, n in counts.items():
        score = f"{100 * n['killed'] / n.total():.1f} %"
        say(f"| {package} | {n.total()} | {n['killed']} | {n['timed out']} | {n['survived']} | {score} |")
    return counts["all"]["killed"] >= 0.9 * counts["all"].total()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="*", default=PACKAGES, help="such as rules, or rules.csr for one module")
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir(), "hullproof-mutation"))
    parser.add_argument("--budget", type=float, default=1.5, help="seconds of tests for each mutant")
    parser.add_argument("--survivors", action="store_true", help="try the survivors on tests that they have not met")
    parser.add_argument("--report", action="store_true", help="print the results so far, and run nothing")
    options = parser.parse_args()
    names = [name for wanted in options.packages for name in FILES if f"{name}.".startswith(f"{wanted}.")]
    if not names:
        parser.error(f"choose from {', '.join(PACKAGES)}")
    options.folder = options.folder.resolve()
    options.folder.mkdir(parents=True, exist_ok=True)
    results = Journal(options.folder / "mutants.jsonl")
    if not options.report:
        os.chdir(ROOT)
        arguments = ["-qq", "--capture=sys", "--assert=plain", "-p", "no:cacheprovider", *TESTS]
        arguments += [f"--ignore-glob=*/test_{name}.py" for name in LEFT_OUT]
        if status := pytest.main(arguments, plugins=[Campaign(options, names, results)]):
            return status
    return 0 if report(names, results) else 1


if __name__ == "__main__":
    sys.exit(main())
