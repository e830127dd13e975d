"""Writing to a process that has stopped reading."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager


def is_broken_pipe(error: OSError) -> bool:
    """Windows says EINVAL. It says so of a bad file name too, but then names the file."""
    return isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and error.filename is None)


@contextmanager
def ignoring_broken_pipe() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if not is_broken_pipe(error):
            raise
