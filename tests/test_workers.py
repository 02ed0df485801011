"""A worker gives up a job that is no longer wanted, and goes on to the next."""

import pytest

from gearcad.workers import Abandoned, Worker

ENDLESS = "while True:\n    try:\n        pass\n    except Exception:\n        pass"


@pytest.fixture
def worker():
    worker = Worker(exec)
    yield worker
    worker.stop()


def abandoned(worker):
    for _ in range(3000):
        worker.abandon()
        if worker.pipe.poll(0.02):
            return worker.receive()
    pytest.fail("the job did not stop")


def test_a_job_stops_and_a_late_wish_spares_the_next(worker):
    worker.send(ENDLESS)
    assert isinstance(abandoned(worker), Abandoned)
    worker.abandon()
    worker.send("import time; time.sleep(0.1); sum(range(10**5))")
    assert worker.receive() is None


def test_a_library_that_is_loading_loads_whole(worker, tmp_path):
    (tmp_path / "slow.py").write_text(
        f"import os, time\nopen({str(tmp_path / 'begun')!r}, 'w').close()\n"
        "for _ in range(30): time.sleep(0.01)\n"
        f"os.rename({str(tmp_path / 'begun')!r}, {str(tmp_path / 'loaded')!r})"
    )
    worker.send(f"import sys; sys.path.append({str(tmp_path)!r}); import slow\n{ENDLESS}")
    while not any(tmp_path.glob("begun")) and not any(tmp_path.glob("loaded")):
        assert not worker.pipe.poll(0.005)
    assert isinstance(abandoned(worker), Abandoned)
    assert (tmp_path / "loaded").exists()
