"""The start of the command, which imports next to nothing until it can answer Ctrl-C."""

import gc
import os
import signal


def start() -> int:
    # Nothing is written yet, and a library that is interrupted as it loads may raise anything.
    previous = signal.getsignal(signal.SIGINT)
    if previous is signal.default_int_handler:
        signal.signal(signal.SIGINT, lambda *_: os._exit(130))
    # The matrices are small, and threads would keep the command from forking.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # What is imported stays to the end, so the collector need never walk through it.
    gc.disable()
    from gearcad.cli.main import main

    gc.freeze()
    gc.set_threshold(50_000, 20, 20)
    gc.enable()
    try:
        signal.signal(signal.SIGINT, previous)
        return main()
    except KeyboardInterrupt:
        return 130
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        gc.freeze()


if __name__ == "__main__":
    raise SystemExit(start())
