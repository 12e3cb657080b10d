import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { MUSTER } from "./demo";

export interface Statement {
  Effect: string;
  Action: string | string[];
  Resource?: string | string[];
  NotResource?: string | string[];
  Condition?: Record<string, Record<string, string | string[]>>;
}

export interface Policy {
  Statement: Statement[];
}

interface Template {
  Resources: Record<string, { Type: string; Properties: Record<string, unknown> }>;
}

/** Stands for every name that a deployment chooses. It is as long as a function's name can be. */
export const NAME = "x".repeat(64);
export const REGION = "ap-southeast-2";
export const ACCOUNT = "123456789012";

const PSEUDO_PARAMETERS: Record<string, string> = {
  "AWS::Partition": "aws",
  "AWS::Region": REGION,
  "AWS::AccountId": ACCOUNT,
};

export function arn(service: string, resource: string): string {
  return `arn:aws:${service}:${REGION}:${ACCOUNT}:${resource}`;
}

/** The references and attributes for which CloudFormation returns an ARN. Others give a name. */
const ARNS: Record<string, string> = {
  "AWS::DynamoDB::Table.StreamArn": arn("dynamodb", `table/${NAME}/stream/${NAME}`),
  "AWS::KMS::Key.Arn": arn("kms", `key/${NAME}`),
  "AWS::Logs::LogGroup.Arn": arn("logs", `log-group:${NAME}:*`),
  "AWS::SecretsManager::Secret.Id": arn("secretsmanager", `secret:${NAME}`),
};

/** The inline policies of each role that `muster infra` generates, as IAM would receive them. */
export function generatedRoles(flags: string[]): Map<string, Policy[]> {
  const templates = generate(flags);
  const stacks = templates.flatMap(([, template]) =>
    resourcesOf(template, "AWS::CloudFormation::Stack").map(([, { Properties }]) => ({
      url: JSON.stringify(Properties.TemplateURL),
      parameters: Properties.Parameters as Record<string, unknown>,
      parent: template,
    })),
  );

  const roles = new Map<string, Policy[]>();
  for (const [file, template] of templates) {
    const stack = stacks.find(({ url }) => url.includes(`/${file}`));
    const parameters = stack ? resolve(stack.parameters, stack.parent, {}) : {};
    for (const [id, { Properties }] of resourcesOf(template, "AWS::IAM::Role")) {
      const policies = (Properties.Policies ?? []) as { PolicyDocument: Policy }[];
      const documents = policies.map((policy) => policy.PolicyDocument);
      roles.set(id, resolve(documents, template, parameters));
    }
  }
  return roles;
}

function generate(flags: string[]): [string, Template][] {
  const out = mkdtempSync(path.join(tmpdir(), "muster-templates-"));
  try {
    execFileSync(MUSTER, ["infra", "--out", out, ...flags]);
    const read = (file: string) => JSON.parse(readFileSync(path.join(out, file), "utf8"));
    return readdirSync(out).map((file) => [file, read(file)]);
  } finally {
    rmSync(out, { recursive: true });
  }
}

function resourcesOf(template: Template, type: string) {
  return Object.entries(template.Resources).filter(([, { Type }]) => Type === type);
}

/** Replaces CloudFormation's functions by examples of what they return. */
function resolve<T>(value: T, template: Template, parameters: Record<string, unknown>): T {
  const lookUp = (id: string, attribute = "Ref") =>
    PSEUDO_PARAMETERS[id] ??
    parameters[id] ??
    ARNS[`${template.Resources[id]?.Type}.${attribute}`] ??
    NAME;
  const substitute = (_: string, id: string, attribute?: string) => String(lookUp(id, attribute));

  return JSON.parse(JSON.stringify(value), (_, part) => {
    if (part?.Ref) return lookUp(part.Ref);
    if (part?.["Fn::GetAtt"]) return lookUp(part["Fn::GetAtt"][0], part["Fn::GetAtt"][1]);
    if (part?.["Fn::Sub"]) return part["Fn::Sub"].replace(/\$\{([^.}]+)\.?([^}]+)?\}/g, substitute);
    if (part?.["Fn::If"]) return part["Fn::If"][1];
    return part;
  });
}
