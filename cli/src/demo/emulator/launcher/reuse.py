"""Keeps what each start of the emulator would otherwise work out again. Every test starts one."""

import fcntl
import functools
import itertools
import json
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from zipfile import ZipFile, ZipInfo

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from ministack.core import iam_actions, responses

from patching import wrap

# Inside the virtual environment, so that installing another MiniStack empties it.
FOLDER = Path(sys.prefix, "reused")
LARGE_BYTES = 1_000_000

key_numbers = itertools.count()


@contextmanager
def locked(name: str) -> Iterator[Path]:
    """A path in the folder, which no other emulator touches meanwhile."""
    FOLDER.mkdir(exist_ok=True)
    with (FOLDER / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield FOLDER / name


def kept(name: str, make: Callable[[], bytes]) -> bytes:
    with locked(name) as file:
        if not file.exists():
            draft = file.with_suffix(".new")
            draft.write_bytes(make())
            draft.rename(file)
        return file.read_bytes()


@wrap(ZipFile, "extract")
def inflate_executable_once(
    original: Callable[..., Any], archive: ZipFile, member: ZipInfo, folder: str
) -> object:
    if member.filename != "bootstrap" or member.file_size < LARGE_BYTES:
        return original(archive, member, folder)
    with locked("inflated") as shared:
        executable = shared / f"{member.CRC}-{member.file_size}"
        if not executable.exists():
            shutil.rmtree(shared, ignore_errors=True)
            Path(original(archive, member, shared)).rename(executable)
        target = Path(folder, member.filename)
        try:
            target.hardlink_to(executable)
        except OSError:
            shutil.copyfile(executable, target)
        return target


@wrap(responses, "_service_model")
@functools.cache
def load_only_metadata(original: Callable[..., Any], service: str) -> object:
    """MiniStack loads botocore and a service's whole model, to look up the name of its protocol."""

    def look_up() -> bytes:
        model = original(service)
        return json.dumps(model and model.metadata).encode()

    metadata = json.loads(kept(f"{service}.json", look_up))
    return metadata and SimpleNamespace(metadata=metadata)


@wrap(iam_actions, "_tag_operations")
@functools.cache
def load_only_tag_operations(original: Callable[..., Any], service: str) -> object:
    """MiniStack loads the model once more, to see which operations take tags."""
    names = kept(f"{service}-tagging.json", lambda: json.dumps(list(original(service))).encode())
    return frozenset(json.loads(names))


def reuse_keys(original: Callable[..., Any], public_exponent: int, key_size: int) -> object:
    """Cognito makes three RSA keys. They still differ from each other, but not between tests."""

    def generate() -> bytes:
        key: rsa.RSAPrivateKey = original(public_exponent, key_size)
        encoding, form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
        return bytes(key.private_bytes(encoding, form, serialization.NoEncryption()))

    pem = kept(f"rsa-{key_size}-{next(key_numbers)}.pem", generate)
    return serialization.load_pem_private_key(pem, None, unsafe_skip_rsa_key_validation=True)


if os.environ.get("PERSIST_STATE") == "0":
    wrap(rsa, "generate_private_key")(reuse_keys)
