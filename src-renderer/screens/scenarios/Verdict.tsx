import { Text } from "@mantine/core";
import type { ReactNode } from "react";

/** The answer in a sentence, ahead of the figures. A screen reader hears it whenever it changes. */
export function Verdict({ headline, children }: { headline: ReactNode; children?: ReactNode }) {
  return (
    <div role="status">
      <Text fz="xl" fw={620} lh={1.35} lts="-0.01em">
        {headline}
      </Text>
      <Text mt={2}>{children}</Text>
    </div>
  );
}
