import type { ComponentProps } from "react";
import { Lead } from "../../components/index.ts";

/** An answer that follows what the user enters, so a screen reader hears it whenever it changes. */
export const Verdict = (props: ComponentProps<typeof Lead>) => (
  <div role="status">
    <Lead {...props} />
  </div>
);
