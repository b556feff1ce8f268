"""Call `mutmut run`, and print its score by package. `tox -e mutation` prepares the folder in which this runs."""

import argparse
import json
import os
import random
import subprocess
from collections import Counter
from pathlib import Path

from mutmut.stats import status_by_exit_code
from scipy.stats import binomtest


def statuses():
    """What has become of each mutant, by its name."""
    files = [json.loads(path.read_bytes()) for path in Path("mutants/src").rglob("*.meta")]
    return {name: status_by_exit_code[code] for file in files for name, code in file["exit_code_by_key"].items()}


def print_scores(results):
    """Only a failed test is a kill. A mutant that no test reaches has survived."""
    print("| Package | Mutants | Run | Killed | Timed out | Survived | Score |\n|---|--:|--:|--:|--:|--:|--:|")
    for package in sorted({name.split(".")[1] for name in results}):
        count = Counter(status for name, status in results.items() if name.split(".")[1] == package)
        killed, late = count["killed"], count["timeout"]
        if run := count.total() - count["not checked"]:
            cells = package, count.total(), run, killed, late, run - killed - late, f"{100 * killed / run:.1f} %"
            print("|", " | ".join(map(str, cells)), "|")


def print_estimate(results, sample, population):
    """The score of all mutants, if the `population` is killed as often as the `sample` that was drawn from it."""
    drawn = binomtest(sum(results[name] == "killed" for name in sample), len(sample))
    certain = Counter(results.values())["killed"] - drawn.k
    shares = drawn.statistic, *drawn.proportion_ci(method="wilson")
    score, low, high = (100 * (certain + share * population) / len(results) for share in shares)
    print(f"\nAll {len(results)} mutants: {score:.1f} %, with a 95 % interval of {low:.1f} to {high:.1f} %")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", help="the mutants to run, such as 'hullproof.rules.*'; by default, all")
    parser.add_argument("--sample", type=int, default=0, help="then run so many of the others, drawn with a fixed seed")
    parser.add_argument("--max-children", default=str(os.cpu_count()), help="the number of cores to use")
    options = parser.parse_args()
    command = ["mutmut", "run", "--max-children", options.max_children]
    subprocess.run([*command, *options.patterns], check=True)
    others = sorted(name for name, status in statuses().items() if status == "not checked")
    if sample := random.Random(1).sample(others, min(options.sample, len(others))):
        subprocess.run([*command, *sample], check=True)
    results = statuses()
    print_scores(results)
    if sample:
        print_estimate(results, sample, len(others))


if __name__ == "__main__":
    main()
