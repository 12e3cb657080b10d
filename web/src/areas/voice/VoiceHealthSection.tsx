import { Button, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { Loaded } from "@/ui/Loaded";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { serversOf } from "./health";
import { voiceHealthQuery } from "./queries";
import { ServerStatus } from "./ServerStatus";

export function VoiceHealthSection() {
  const servers = useQuery({ ...voiceHealthQuery, select: serversOf });
  const settings = (
    <Button component={Link} href="/admin/voice" variant="default">
      Settings
    </Button>
  );
  return (
    <Section
      title="Voice"
      lead="A removal shows here until its server has confirmed it."
      aside={settings}
    >
      <Loaded query={servers}>
        {(servers) =>
          servers.length > 0 ? (
            <Rows label="Voice servers">
              {servers.map((server) => (
                <Row key={server.service}>
                  <ServerStatus server={server} />
                </Row>
              ))}
            </Rows>
          ) : (
            <Text size="sm">No server is set up.</Text>
          )
        }
      </Loaded>
    </Section>
  );
}
