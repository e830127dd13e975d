"""Writes a file whole or not at all."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from core.errors import InputError, Problem
from core.text import Text

CANNOT_WRITE = Text("this file cannot be written: {cause}.", "impossible d’écrire ce fichier : {cause}.")
_CAUSES = {
    errno.ENOENT: Text("there is no such file or folder", "ce fichier ou ce dossier n’existe pas"),
    errno.EISDIR: Text("it is a folder", "c’est un dossier"),
    errno.ENOSPC: Text("the disk is full", "le disque est plein"),
    errno.EFBIG: Text(
        "the limit on a file’s size is reached", "la taille maximale d’un fichier est atteinte"
    ),
    errno.EDQUOT: Text("your disk quota is used up", "votre quota de disque est épuisé"),
    errno.EACCES: Text(
        "access is denied, or another program has it open",
        "l’accès est refusé, ou un autre programme l’a ouvert",
    ),
}


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A file to write, which takes the place of `path` only if the block succeeds.

    An OSError becomes an InputError that names the file.
    """
    target = Path(path)
    try:
        if target.exists() and not target.is_file():  # a device or a pipe cannot be replaced
            with target.open("wb") as stream:
                yield stream
        else:
            with _draft_of(Path(os.path.realpath(target))) as stream:
                yield stream
    except OSError as error:
        raise file_error(target, CANNOT_WRITE, error) from None


def file_error(path: Path, words: Text, error: OSError) -> InputError:
    """`words` has a field {cause}."""
    return InputError([Problem(path.name or str(path), words.fill(cause=cause_of(error)))])


def cause_of(error: OSError) -> Text:
    return _CAUSES.get(error.errno or 0) or Text(error.strerror or str(error))


@contextmanager
def _draft_of(target: Path) -> Iterator[BinaryIO]:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "read-only")
    draft = target.with_name(f".calorifuge-{secrets.token_hex(8)}.part")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
