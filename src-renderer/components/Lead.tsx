import { Text } from "@mantine/core";
import type { ComponentProps, ReactNode } from "react";

/** A screen's answer in a sentence, with what follows from it. */
export function Lead({ headline, children }: { headline: string; children?: ReactNode }) {
  return (
    <div style={{ overflowWrap: "anywhere" }}>
      <Text size="xl" fw={620} lh={1.35} lts="-0.01em">
        {headline}
      </Text>
      <Text size="lg" lh={1.5} mt={2} component="div">
        {children}
      </Text>
    </div>
  );
}

/** An answer that follows what the user enters, so a screen reader hears it whenever it changes. */
export const Verdict = (props: ComponentProps<typeof Lead>) => (
  <div role="status">
    <Lead {...props} />
  </div>
);
