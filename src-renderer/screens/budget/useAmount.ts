import { useDebouncedCallback, useDebouncedValue } from "@mantine/hooks";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { useAction, useSettings } from "../../data/index.ts";
import { EVERYTHING, startingAmount } from "./amounts.ts";

export interface Amount {
  /** As typed this instant, which is what is printed or exported. Null is no limit. */
  typed: number | null;
  /** Follows once the typing rests, which is what the screen works out. */
  settled: number | null;
  change: (amount: number | null) => void;
  /** Changes it and remembers it at once. */
  commit: (amount: number | null) => void;
}

/** The money to spend. It lives in the screen's address, and is remembered in the settings. */
export function useAmount(): Amount {
  const typed = startingAmount(useRoute().params.amount, useSettings().budget);
  const [settled] = useDebouncedValue(typed, 300);
  const update = useAction("settings.update");
  const remember = useDebouncedCallback((budget: number | null) => void update.run({ budget }), {
    delay: 2000,
    flushOnUnmount: true,
  });
  function change(amount: number | null) {
    setParams({ amount: amount ?? EVERYTHING });
    remember(amount);
  }
  return {
    typed,
    settled,
    change,
    commit: (amount) => {
      change(amount);
      remember.flush();
    },
  };
}
