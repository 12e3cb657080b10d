import { Button, Group, Text } from "@mantine/core";
import type { Schema } from "@/api/client";

type Template = Schema<"PingTemplate">;

interface Props {
  templates: Template[];
  /** The draft's, to show which template it came from. */
  text: string;
  onChoose: (template: Template) => void;
}

export function TemplateButtons({ templates, text, onChoose }: Props) {
  if (templates.length === 0)
    return (
      <Text size="sm" c="dimmed">
        Save a message as a template, and it is one tap next time.
      </Text>
    );
  return (
    <Group role="group" aria-label="Templates" gap="xs">
      {templates.map((template) => (
        <Button
          key={template.id}
          h={44}
          px="sm"
          variant={template.text === text ? "filled" : "light"}
          aria-pressed={template.text === text}
          onClick={() => onChoose(template)}
        >
          {template.name}
        </Button>
      ))}
    </Group>
  );
}
