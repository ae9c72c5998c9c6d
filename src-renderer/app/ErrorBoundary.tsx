import { Button } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { Component, type ReactNode } from "react";
import { EmptyState } from "../components/index.ts";

/** A fault in drawing one screen leaves the rest of the app usable, and shows no stack trace. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <EmptyState
        icon={IconAlertTriangle}
        title="This screen could not be shown"
        actions={<Button onClick={() => this.setState({ failed: false })}>Try again</Button>}
      >
        The fault is in trayplan, not in your data, and nothing was lost.
      </EmptyState>
    );
  }
}
