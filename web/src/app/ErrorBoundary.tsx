import { Box, Button } from "@mantine/core";
import { Component, type ReactNode } from "react";
import { Notice } from "@/ui/Notice";

/** The usual causes are a lost connection and a new release, and a reload mends both. */
export class ErrorBoundary extends Component<{ children: ReactNode }> {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  render() {
    if (!this.state.failed) return this.props.children;
    const reload = <Button onClick={() => location.reload()}>Reload</Button>;
    return (
      <Box component="main" maw="28rem" mx="auto" p="md" pt="15vh">
        <Notice tone="danger" title="This page could not be loaded" action={reload}>
          Check your connection, then reload.
        </Notice>
      </Box>
    );
  }
}
