"""The example notebook, in a real kernel."""

import shutil

import nbformat
from nbclient import NotebookClient

from tests.support import ROOT


def test_the_notebook_runs_and_shows_its_tables_and_plots(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path, dirs_exist_ok=True)
    notebook = nbformat.read(tmp_path / "review.ipynb", as_version=4)
    nbformat.validate(notebook)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = [kind for output in outputs for kind in output.get("data", ())]
    assert (shown.count("image/png"), shown.count("text/html")) == (3, 4)
    assert "<AssessmentResult: PASSED IN PART." in outputs[0]["data"]["text/plain"]
    assert "AUDIT PASSED" in outputs[-1]["data"]["text/plain"]
