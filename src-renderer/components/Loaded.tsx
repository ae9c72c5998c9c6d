import { Button, Center, Group, Loader, Progress as Bar, Stack, Text } from "@mantine/core";
import { useTimeout } from "@mantine/hooks";
import { IconAlertTriangle, IconPlayerPause } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import type { Progress } from "../../src-shared/task.ts";
import { useFormat, type Call } from "../data/index.ts";
import { QUIET_MS } from "../data/useCall.ts";
import { EmptyState } from "./EmptyState.tsx";
import classes from "./layout.module.css";
import { PlanByTheDay } from "./PlanByTheDay.tsx";

interface LoadedProps<Value> {
  call: Call<Value>;
  /** Shown until the service says what it is doing. */
  label?: string;
  /** Stands in for "Try again" when the call is refused, since only a change of input can help then. */
  wayOut?: ReactNode;
  children: (data: Value) => ReactNode;
}

/** Draws the wait for a call, its failure, or its answer. */
export function Loaded<Value>({ call, label, wayOut, children }: LoadedProps<Value>) {
  const format = useFormat();
  const { data, error, busy, progress, cancel, retry } = call;
  const working = <Working label={label} progress={progress} onCancel={cancel} />;

  if (error) {
    const cancelled = error.kind === "cancelled";
    return (
      <div role="alert">
        <EmptyState
          icon={cancelled ? IconPlayerPause : IconAlertTriangle}
          title={cancelled ? "Cancelled" : "This could not be worked out"}
          actions={
            <>
              {error.kind === "refused" && <PlanByTheDay />}
              {(error.kind === "refused" && wayOut) || (
                <Button variant="default" onClick={retry}>
                  Try again
                </Button>
              )}
            </>
          }
        >
          {cancelled
            ? "The figures were not worked out. Any change that you made is still saved."
            : format.message(error.message)}
        </EmptyState>
      </div>
    );
  }
  if (data === undefined) {
    return (
      <Center mih={180} aria-busy>
        <Delayed by={QUIET_MS}>{working}</Delayed>
      </Center>
    );
  }
  return (
    <>
      {children(data)}
      {busy && <Floating>{working}</Floating>}
    </>
  );
}

/** Quick work shows nothing, so the screen does not flicker. */
function Delayed({ by, children }: { by: number; children: ReactNode }) {
  const [due, setDue] = useState(false);
  useTimeout(() => setDue(true), by, { autoInvoke: true });
  return due ? children : null;
}

/** Shows slow work over the screen, without moving anything on it. */
export const Floating = ({ children }: { children: ReactNode }) => (
  <Delayed by={600}>
    <div className={`${classes.card} ${classes.refreshing}`}>{children}</div>
  </Delayed>
);

interface WorkingProps {
  label?: string;
  progress: Progress | null;
  onCancel: () => void;
}

/** What the service is doing, how far it has come, and a way to stop it. */
export function Working({ label = "Working", progress, onCancel }: WorkingProps) {
  const text = progress?.label ?? label;
  return (
    <Group w={380} maw="100%" wrap="nowrap" gap="sm">
      <Loader size="sm" aria-hidden />
      <Stack gap={4} flex={1}>
        <Text role="status">{text}…</Text>
        {progress && progress.total > 0 && (
          <Bar size="sm" value={Math.round((100 * progress.done) / progress.total)} aria-label={text} />
        )}
      </Stack>
      <Button size="xs" variant="default" onClick={onCancel}>
        Cancel
      </Button>
    </Group>
  );
}
