"""Runs a CodeBuild job's steps on this machine, with its Docker engine."""

import json
import os
import subprocess
import tempfile
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from ministack.core import iam_actions
from ministack.core.responses import error_response_json
from ministack.services import codebuild

from messaging import faults
from patching import Json, wrap

# None unless the demo was told to use Docker.
machine: dict[str, str] | None = json.loads(os.environ["MUSTER_DOCKER"])
overrides: ContextVar[dict[str, str]] = ContextVar("overrides")

# Otherwise MiniStack calls every job a success, without running it.
codebuild.EXECUTE_BUILDS = True


@wrap(codebuild, "_start_build")
def keep_overrides(original: Callable[..., Any], request: Json) -> object:
    overrides.set({it["name"]: it["value"] for it in request["environmentVariablesOverride"]})
    return original(request)


@wrap(codebuild, "_start_build")
def keep_to_quota(original: Callable[..., Any], request: Json) -> object:
    if faults["builds_refused"]:
        reason = "Cannot have more than 0 builds in queue for the account"
        return error_response_json("AccountLimitExceededException", reason, 400)
    return original(request)


@wrap(codebuild, "_execute_build")
def run_steps(_original: Callable[..., Any], job: str, project: Json) -> None:
    """MiniStack would pull CodeBuild's own image of many gigabytes, and drop the overrides."""
    steps = json.loads(project["source"]["buildspec"])["phases"]["build"]["commands"]
    script = "\n".join(f"{{ {step}; }} || exit" for step in steps)
    status = "FAULT"
    if machine:
        with tempfile.TemporaryDirectory() as folder:
            shell = subprocess.run(
                ["/bin/sh", "-c", script],
                cwd=folder,
                env=machine | overrides.get(),
                stdin=subprocess.DEVNULL,
                check=False,
            )
        status = "FAILED" if shell.returncode else "SUCCEEDED"
    codebuild._finish_build(codebuild._builds[job], status)


@wrap(iam_actions, "extract_resource_arn")
def name_the_project(original: Callable[..., Any], service: str, *args: object) -> object:
    """On AWS, asking for a job is an action on its project."""
    resource = original(service, *args)
    if (service, resource) != ("codebuild", "*"):
        return resource
    body = next(arg for arg in args if isinstance(arg, bytes))
    return codebuild._project_arn(json.loads(body)["ids"][0].split(":")[0])
