"""Running collected tests in a fork, so that no cache or mutation outlives its trial."""

import json
import os
import resource
import signal
import sys
import tempfile
import time
from pathlib import Path

import pytest

MEMORY = 4 * 2**30


class Trial:
    """A pytest plugin in the fork. It keeps a record of how far it got, and leaves at the first failure."""

    def __init__(self, folder):
        self.file, self.test = Path(folder, "outcome.json"), None

    def note(self, outcome, **more):
        self.file.write_text(json.dumps({"outcome": outcome, "test": self.test, **more}))

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            self.note("killed", error=call.excinfo.typename)
            os._exit(0)

    def run(self, tests, limits):
        for self.test, items in tests.items():
            self.note("timed out")
            signal.setitimer(signal.ITIMER_PROF, limits[self.test])  # processor time, which other work cannot use up
            for item, following in zip(items, [*items[1:], None], strict=True):
                item.ihook.pytest_runtest_protocol(item=item, nextitem=following)


def trial(config, tests, limits, prepare):
    """Call `prepare`, and run the tests. `prepare` may return a function that adds to the record of a pass."""
    with tempfile.TemporaryDirectory() as folder:
        child = Trial(folder)
        if not (pid := os.fork()):
            try:
                os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
                os.environ["PYTEST_DEBUG_TEMPROOT"] = folder
                resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
                config.pluginmanager.register(child)
                child.note("timed out")
                signal.setitimer(signal.ITIMER_PROF, 5)
                try:
                    findings = prepare() or dict
                except Exception as error:  # the module can no longer be imported
                    child.note("killed", error=type(error).__name__)
                else:
                    child.run(tests, limits)
                    child.note("survived", **findings())
            finally:
                os._exit(0)
        _, status = os.waitpid(pid, 0)
        record = json.loads(child.file.read_text() or '{"outcome": "timed out", "test": null}')
    if record["outcome"] == "timed out" and os.waitstatus_to_exitcode(status) != -signal.SIGPROF:
        return record | {"outcome": "survived", "error": "the trial broke down"}
    return record


def tracing(names):
    """Start to record the lines that run in the files that `names` has, and the time."""
    lines, start = {}, time.process_time()

    def on_line(frame, *_):
        lines[names[frame.f_code.co_filename]].add(frame.f_lineno)
        return on_line

    def on_call(frame, *_):
        if frame.f_code.co_filename in names:
            lines.setdefault(names[frame.f_code.co_filename], set())
            return on_line
        return None

    sys.settrace(on_call)
    return lambda: {"seconds": time.process_time() - start, "lines": {k: sorted(v) for k, v in lines.items()}}
