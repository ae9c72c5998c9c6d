import { Button, Checkbox, Group, Radio, Stack, Text } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import { useEffect, useRef, useState } from "react";
import { Notice, Working } from "../../components/index.ts";
import { useFormat, useImport } from "../../data/index.ts";
import classes from "./import.module.css";
import { KeepCases } from "./KeepCases.tsx";
import { badRowsIn, lastWord, nextStep, overlapEachOther } from "./readiness.ts";
import { keepsCasesIn, offersCases, type ImportSession, type ImportState } from "./session.ts";

interface DecisionProps {
  session: ImportSession;
  state: ImportState;
  onClose: () => void;
}

/** What storing the files would do, the choices that must be made knowingly, and the button that does it. */
export function Decision({ session, state, onClose }: DecisionProps) {
  const format = useFormat();
  const { pickFiles } = useImport();
  const { entries, effect, problem, working, progress, choices } = state;
  const { add = false } = choices;
  const keepCases = keepsCasesIn(state);
  const hasDetail = offersCases(entries.map(({ preview }) => preview));
  const asksToKeep = hasDetail && keepCases === undefined;
  const badRows = badRowsIn(entries);
  // Consent is for so many rows: if a correction changes their number, it is asked for again.
  const [skipped, setSkipped] = useState(0);
  const skip = badRows > 0 && skipped === badRows;
  const step = nextStep(state, skip);
  const ready = step === null && working === null;
  const { text, isRisky } = lastWord(state, format);
  const overlap = effect?.overlap.days ? effect.overlap : null;

  // A clean file takes one press of Enter. Focus is never taken from a control that the user has moved to.
  const store = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (ready && !isRisky && !document.activeElement?.matches("select, input, summary")) store.current?.focus();
  }, [ready, isRisky]);

  return (
    <Stack className={classes.decision} gap="xs">
      {problem !== null && <Notice tone="bad">{format.message(problem)}</Notice>}
      {overlap ? (
        <Radio.Group
          label={`${format.count(overlap.uses, "use")} on ${format.count(overlap.days, "day")} of this import ${overlap.uses === 1 ? "is" : "are"} already stored`}
          value={add ? "add" : "replace"}
          onChange={(choice) => void (working !== "storing" && session.decide({ add: choice === "add" }))}
        >
          <Group gap="4px 20px" mt={4}>
            <Radio value="replace" label="Replace them: the newer export is the truth for its period" />
            <Radio value="add" label="Add to them: these are other uses, such as another site's" />
          </Group>
        </Radio.Group>
      ) : (
        (add || (problem !== null && !effect && entries.length > 1) || overlapEachOther(entries)) && (
          <Checkbox
            label="Add the files together: they hold different uses, such as two sites'. Otherwise the newer wins"
            checked={add}
            disabled={working === "storing"}
            onChange={({ target }) => void session.decide({ add: target.checked })}
          />
        )
      )}
      {badRows > 0 && (
        <Checkbox
          label={`Skip the ${badRows === 1 ? "row" : format.count(badRows, "row")} that cannot be read, and import the rest`}
          checked={skip}
          onChange={({ target }) => setSkipped(target.checked ? badRows : 0)}
        />
      )}
      {asksToKeep && <KeepCases />}
      {!asksToKeep && hasDetail && (
        <Checkbox
          label="Keep times and cases, to plan by the hour and count complete cases"
          checked={keepCases}
          disabled={working === "storing"}
          onChange={({ target }) => void session.decide({ keepCases: target.checked })}
        />
      )}
      <Group justify="space-between" wrap="nowrap" mih={36}>
        {working ? (
          <Working
            label={working === "storing" ? "Storing" : "Reading"}
            progress={progress}
            onCancel={working === "storing" ? () => session.cancel() : onClose}
          />
        ) : (
          <Text c={ready && isRisky ? "var(--warn)" : "dimmed"} role="status">
            {step ?? text}
          </Text>
        )}
        <Group gap="xs" wrap="nowrap" flex="none">
          <Button
            variant="subtle"
            leftSection={<IconPlus size={16} />}
            disabled={working === "storing"}
            onClick={() => pickFiles()}
          >
            Add files
          </Button>
          {!working && (
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
          )}
          {asksToKeep ? (
            <>
              <Button variant="default" disabled={!ready} onClick={() => void session.store(skip, false)}>
                Import daily counts only
              </Button>
              <Button disabled={!ready} onClick={() => void session.store(skip, true)}>
                Import and keep cases
              </Button>
            </>
          ) : (
            <Button ref={store} disabled={!ready} onClick={() => void session.store(skip)}>
              {entries.length > 1 ? `Import ${format.count(entries.length, "file")}` : "Import"}
            </Button>
          )}
        </Group>
      </Group>
    </Stack>
  );
}
