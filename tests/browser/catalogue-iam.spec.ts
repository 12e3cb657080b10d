// These tests need neither a demo nor a browser. They are here because the reference is on npm.
import { expect, test } from "@playwright/test";
import { faultsOf, list, matches } from "./support/authorizationReference";
import { arn, generatedRoles, NAME, type Statement } from "./support/roles";

const TABLE = arn("dynamodb", `table/${NAME}`);
const TOPICS = "arn:aws:sns:*:*:*";

for (const [modules, flags] of [
  ["with all modules", []],
  ["without the alliance", ["--without", "alliance"]],
] as const) {
  test(`every role agrees with AWS's authorization reference, ${modules}`, async () => {
    const roles = generatedRoles([...flags]);
    expect(roles.size).toBeGreaterThan(100);
    const faults: string[] = [];
    for (const [role, policies] of roles) {
      faults.push(...(await faultsOf(policies)).map((fault) => `${role}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });
}

test("no role publishes to a topic, or updates or deletes an audit event", () => {
  const statements = [...generatedRoles([]).values()].flat().flatMap((it) => it.Statement);

  const publishing = statements.filter(({ Action }) => list(Action).includes("sns:Publish"));
  expect(publishing.map(({ NotResource }) => NotResource)).toEqual([TOPICS]);

  const onEvents = statements.filter(({ Condition }) =>
    list(Condition?.["ForAllValues:StringLike"]?.["dynamodb:LeadingKeys"]).some((prefix) =>
      matches(prefix, "EVENT#"),
    ),
  );
  expect(new Set(onEvents.flatMap(({ Action }) => list(Action)))).toEqual(
    new Set(["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:Query", "dynamodb:PutItem"]),
  );
});

function onItems(Action: string[], prefixes: string[], Resource = TABLE): Statement {
  const Condition = { "ForAllValues:StringLike": { "dynamodb:LeadingKeys": prefixes } };
  return { Effect: "Allow", Action, Resource, Condition };
}

/** Version 0.1.0 had the first two. */
const FAULTY: Record<string, Statement[]> = {
  'sns:CheckIfPhoneNumberIsOptedOut takes no resource, so it needs Resource "*"': [
    {
      Effect: "Allow",
      Action: ["sns:Publish", "sns:CheckIfPhoneNumberIsOptedOut", "sms-voice:SendTextMessage"],
      NotResource: TOPICS,
    },
  ],
  "dynamodb:PutItem has several dynamodb:LeadingKeys statements": [
    onItems(["dynamodb:PutItem"], ["EVENT#*"]),
    onItems(["dynamodb:PutItem", "dynamodb:UpdateItem"], ["ACCOUNT#*"]),
  ],
  "sns:Subscribe has all of its resources excluded": [
    { Effect: "Allow", Action: "sns:Subscribe", NotResource: TOPICS },
  ],
  "dynamodb:TransactWriteItems does not exist": [
    onItems(["dynamodb:TransactWriteItems"], ["ACCOUNT#*"]),
  ],
  [`dynamodb:GetItem does not take ${arn("dynamodb", "table/NAME/index/listing")}`]: [
    onItems(["dynamodb:GetItem"], ["ACCOUNT#*"], `${TABLE}/index/listing`),
  ],
  "dynamodb:DescribeTable does not support dynamodb:LeadingKeys": [
    onItems(["dynamodb:DescribeTable"], ["ACCOUNT#*"]),
  ],
  "dynamodb:GetItem reaches every item of the table": [
    { Effect: "Allow", Action: "dynamodb:GetItem", Resource: TABLE },
  ],
  "the inline policies are too long": [
    onItems(["dynamodb:GetItem"], Array(1000).fill("ACCOUNT#*")),
  ],
};

for (const [fault, Statement] of Object.entries(FAULTY)) {
  test(`the check reports that ${fault}`, async () => {
    expect(await faultsOf([{ Statement }])).toEqual([fault]);
  });
}
