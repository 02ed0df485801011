"""The start of the command, which imports next to nothing until it can answer Ctrl-C."""

import os
import signal


def start() -> int:
    # Nothing is written yet, and a library that is interrupted as it loads may raise anything.
    previous = signal.getsignal(signal.SIGINT)
    if previous is signal.default_int_handler:
        signal.signal(signal.SIGINT, lambda *_: os._exit(130))
    from gearcad.cli.main import main

    try:
        signal.signal(signal.SIGINT, previous)
        return main()
    except KeyboardInterrupt:
        return 130
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


if __name__ == "__main__":
    raise SystemExit(start())
