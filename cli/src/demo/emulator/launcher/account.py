"""The limits of an AWS account, which a test can put back to those of a new one."""

from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qs

from ministack.services import lambda_svc, ses, sns
from ministack.services.cloudformation import provisioners

from messaging import faults
from patching import Json, wrap

NUMBER = "<member><Iso2CountryCode>US</Iso2CountryCode><Status>ACTIVE</Status></member>"
NEW_CONCURRENCY = 10

# The types of resource of which a nested stack can make no more.
faults.update(exhausted=[])
# The phone numbers that are verified in the SMS sandbox, and whether CodeBuild allows 0 builds.
faults.update(sandbox_numbers=[], builds_refused=False)


def make_new() -> None:
    faults.update(builds_refused=True)
    lambda_svc._ACCOUNT_CONCURRENCY_CAP = NEW_CONCURRENCY


def is_new() -> bool:
    return bool(lambda_svc._ACCOUNT_CONCURRENCY_CAP == NEW_CONCURRENCY)


def sms_answers() -> dict[str, str]:
    limit = "<entry><key>MonthlySpendLimit</key><value>100</value></entry>"
    verified = "".join(
        f"<member><PhoneNumber>{number}</PhoneNumber><Status>Verified</Status></member>"
        for number in faults["sandbox_numbers"]
    )
    return {
        "ListSMSSandboxPhoneNumbers": f"<PhoneNumbers>{verified}</PhoneNumbers>",
        "GetSMSSandboxAccountStatus": f"<IsInSandbox>{str(is_new()).lower()}</IsInSandbox>",
        "GetSMSAttributes": f"<attributes>{'' if is_new() else limit}</attributes>",
        "ListOriginationNumbers": f"<PhoneNumbers>{'' if is_new() else NUMBER}</PhoneNumbers>",
    }


@wrap(sns, "handle_request")
async def tell_sms_limits(
    original: Callable[..., Any], method: str, path: str, headers: Json, body: bytes, query: Json
) -> object:
    action = parse_qs(body.decode()).get("Action", [""])[0]
    if answer := sms_answers().get(action):
        return sns._xml(200, f"{action}Response", f"<{action}Result>{answer}</{action}Result>")
    return await original(method, path, headers, body, query)


@wrap(ses, "_get_send_quota")
def tell_mail_quota(original: Callable[..., Any], form: Json) -> object:
    status, headers, body = original(form)
    return status, headers, body.replace(b"50000.0", b"200.0") if is_new() else body


@wrap(ses, "_get_identity_verification_attributes")
def omit_unknown_identities(original: Callable[..., Any], form: Json) -> object:
    """MiniStack calls an identity pending of which it has never heard."""
    known = [
        name for name in ses._collect_list(form, "Identities.member") if name in ses._identities
    ]
    return original({f"Identities.member.{at}": [name] for at, name in enumerate(known, 1)})


@wrap(ses, "_get_identity_dkim_attributes")
def tell_dkim(original: Callable[..., Any], form: Json) -> object:
    """An account that is not new has set up DKIM for the domain of each verified address."""
    names = ses._collect_list(form, "Identities.member")
    status, headers, body = original(form)
    if not is_new() and any(name in ses._identities for name in names):
        body = body.replace(b">false<", b">true<").replace(b"NotStarted", b"Success")
    return status, headers, body


@wrap(provisioners, "_provision_resource")
def keep_to_quotas(original: Callable[..., Any], kind: str, *args: object) -> object:
    if kind in faults["exhausted"]:
        raise ValueError(f"Limit exceeded for resource of type '{kind}'")
    return original(kind, *args)
