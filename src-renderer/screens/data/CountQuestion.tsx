import { Checkbox, Text } from "@mantine/core";
import { useEffect, useRef, useState } from "react";
import type { Day } from "../../../src-shared/days.ts";
import { CountChoice, FormDialog, useDialog } from "../../components/index.ts";
import { useFormat, useStatus } from "../../data/index.ts";

interface TypedOver {
  name: string;
  before: number | null;
  after: number | null;
}

interface Answer {
  countsFrom?: Day;
}

const correction: Answer = {};

/** Asks whether a count that is typed over was wrong or has changed. `ask` gives null if the user backs out. */
export function useCountQuestion() {
  const { uses } = useStatus();
  const dialog = useDialog<TypedOver>();
  const waiting = useRef<(answer: Answer | null) => void>(null);
  /** The answer for every count from here on, once the user has given one or has left the screen. */
  const standing = useRef<Answer>(null);
  /** Typing over a count that was first entered a moment ago can only mend a slip. */
  const entered = useRef(new Set<string>());
  useEffect(() => {
    standing.current = null;
    return () => {
      standing.current ??= correction;
      waiting.current?.(correction);
    };
  }, []);

  function ask(typed: TypedOver): Promise<Answer | null> {
    if (typed.before === null) entered.current.add(typed.name);
    if (uses === 0 || typed.after === null || entered.current.has(typed.name)) return Promise.resolve(correction);
    if (standing.current) return Promise.resolve(standing.current);
    waiting.current?.(null);
    dialog.show(typed);
    return new Promise((resolve) => (waiting.current = resolve));
  }

  function answer(given: Answer | null, forAll = false) {
    if (forAll) standing.current = given;
    waiting.current?.(given);
    dialog.close();
  }

  return { ask, question: dialog.open && <CountQuestion {...dialog.open.subject} onAnswer={answer} /> };
}

function CountQuestion(props: TypedOver & { onAnswer: (answer: Answer | null, forAll?: boolean) => void }) {
  const { name, before, after, onAnswer } = props;
  const format = useFormat();
  const [countsFrom, setCountsFrom] = useState<Day>();
  const [forAll, setForAll] = useState(false);
  return (
    <FormDialog
      title={`${name}: from ${format.whole(before ?? 0)} to ${format.whole(after ?? 0)}`}
      onSubmit={() => onAnswer({ countsFrom }, forAll)}
      onClose={() => onAnswer(null)}
    >
      <CountChoice value={countsFrom} onChange={setCountsFrom} autoFocus />
      <Text c="dimmed" fz={13}>
        Your past is replayed with the sets that you owned at the time.
      </Text>
      <Checkbox
        label="The same for the other counts that I type over now"
        checked={forAll}
        onChange={({ target }) => setForAll(target.checked)}
      />
    </FormDialog>
  );
}
