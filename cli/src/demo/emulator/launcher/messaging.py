"""What SNS, SES and SQS do on AWS and not in MiniStack."""

import base64
import email
import json
import os
import random
import re
import time
from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qs

from ministack.services import ses, ses_v2, sns, sqs

from patching import Json, wrap

# The one-click unsubscribe address of each mail that has one.
one_click: dict[str, str] = {}
# What the demo and the tests can switch on.
faults: Json = {"stopped": [], "invalid": [], "throttled_share": 0, "repeated_share": 0}
# SNS denies every SMS while `sms_denied` is set, and SES rejects mail to the `unverified`.
faults.update(sms_denied=False, unverified=[])
chance = random.Random(os.environ.get("MUSTER_SEED", "1"))


@wrap(sns, "handle_request")
async def handle_sms(
    original: Callable[..., Any], method: str, path: str, headers: Json, body: bytes, query: Json
) -> object:
    """MiniStack's SNS knows no STOP and no throttling, and gives a text no time."""
    form = {name: values[0] for name, values in parse_qs(body.decode()).items()}
    if form.get("Action") == "CheckIfPhoneNumberIsOptedOut":
        stopped = json.dumps(form["phoneNumber"] in faults["stopped"])
        result = "CheckIfPhoneNumberIsOptedOutResult"
        answer = f"<{result}><isOptedOut>{stopped}</isOptedOut></{result}>"
        return sns._xml(200, "CheckIfPhoneNumberIsOptedOutResponse", answer)
    if "PhoneNumber" not in form:
        return await original(method, path, headers, body, query)
    if faults["sms_denied"]:
        return sns._error("AuthorizationError", "Not authorized to perform SNS:Publish", 403)
    if chance.random() < faults["throttled_share"]:
        return sns._error("Throttling", "Rate exceeded", 400)
    if form["PhoneNumber"] in faults["invalid"]:
        return sns._error("InvalidParameter", f"{form['PhoneNumber']} is not valid", 400)
    reply = await original(method, path, headers, body, query)
    sns._sms_log_for(form["PhoneNumber"])[-1]["Timestamp"] = time.time()
    return reply


@wrap(ses, "_send_raw_email")
def keep_headers(original: Callable[..., Any], form: Json) -> object:
    """MiniStack keeps no headers of a mail, and tells no configuration set of a bounce."""
    to = ses._p(form, "Destinations.member.1")
    if to in faults["unverified"]:
        return ses._error("MessageRejected", f"Email address is not verified: {to}", 400)
    reply = original(form)
    if reply[0] != 200:
        return reply
    mail = email.message_from_bytes(base64.b64decode(ses._p(form, "RawMessage.Data")))
    if mail["List-Unsubscribe-Post"] == "List-Unsubscribe=One-Click":
        message_id = ses._sent_emails_list()[-1]["MessageId"]
        one_click[message_id] = mail["List-Unsubscribe"].strip("<> \r\n\t")
    if outcome := re.fullmatch(r"(bounce|complaint)(\+.*)?@simulator\.amazonses\.com", to):
        kind = outcome[1].capitalize()
        event = {"eventType": kind, **ses._notification_detail(kind, to, "", "General")}
        configuration = ses_v2._config_sets[ses._p(form, "ConfigurationSetName")]
        for destination in configuration["EventDestinations"].values():
            ses._publish_notification(destination["SnsDestination"]["TopicArn"], event)
    return reply


@wrap(sqs, "_act_send_message")
def repeat_messages(original: Callable[..., Any], *args: object) -> object:
    """SQS may deliver a message twice. MiniStack never does."""
    if chance.random() < faults["repeated_share"]:
        original(*args)
    return original(*args)


sqs._HANDLERS["SendMessage"] = sqs._act_send_message
