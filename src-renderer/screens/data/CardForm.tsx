import { ActionIcon, Autocomplete, Button, Checkbox, SimpleGrid, Text, TextInput } from "@mantine/core";
import { IconX } from "@tabler/icons-react";
import { Fragment, useState } from "react";
import * as z from "zod";
import { uses } from "../../../src-shared/model/fields.ts";
import { tidyName } from "../../../src-shared/names.ts";
import { CountInput, FormDialog, PercentInput } from "../../components/index.ts";
import { notifyUndoable, useAction, useCall } from "../../data/index.ts";
import { cardKey, cardTitle, linesToSave, type Card, type DraftLine } from "./cards.ts";
import classes from "./data.module.css";

const blankLine: DraftLine = { set: "", quantity: 1 };
const share = z.number().refine((fraction) => fraction >= 0 && fraction <= 1, { error: "must be from 0 to 100%" });

interface CardFormProps {
  /** A stored card, or what a new one starts from. */
  start: Card;
  cards: readonly Card[];
  onClose: () => void;
}

export function CardForm({ start, cards, onClose }: CardFormProps) {
  const names = useCall("setTypes.list", {}).data?.map(({ name }) => name) ?? [];
  const [isStored] = useState(start.lines.length > 0);
  const [procedure, setProcedure] = useState(start.procedure);
  const [surgeon, setSurgeon] = useState(start.surgeon ?? "");
  const [drafts, setDrafts] = useState<DraftLine[]>(start.lines);
  const [problem, setProblem] = useState<string | null>(null);
  const save = useAction("cards.save", { errorInPlace: true });
  const restore = useAction("cards.restore", { success: "The card is back." });
  const card = { procedure, surgeon: tidyName(surgeon) || undefined };
  // There is always an empty line to type the next set type into.
  const shown = drafts.at(-1)?.set === "" ? drafts : [...drafts, blankLine];
  const edit = (index: number, change: Partial<DraftLine>) =>
    setDrafts(shown.with(index, { ...shown[index], ...change }));

  async function submit() {
    const lines = linesToSave(drafts);
    if (!isStored && cards.some((other) => cardKey(other) === cardKey(card))) {
      setProblem(`${cardTitle(card)} already has a card. Open it to change it.`);
    } else if (lines.length === 0) {
      setProblem("Name at least one set type.");
    } else {
      setProblem(null);
      if (await save.run({ ...card, lines })) onClose();
    }
  }

  async function remove() {
    if (!(await save.run({ ...card, lines: [] }))) return;
    notifyUndoable(`Removed the card for ${cardTitle(card)}.`, () => restore.run(card));
    onClose();
  }

  return (
    <FormDialog
      title={isStored ? `Card for ${cardTitle(card)}` : "Add a card"}
      size={680}
      busy={save.busy}
      error={problem ?? save.error}
      onSubmit={submit}
      onClose={onClose}
      aside={
        isStored && (
          <Button variant="light" color="red" onClick={() => void remove()}>
            Remove the card
          </Button>
        )
      }
    >
      {!isStored && (
        <SimpleGrid cols={2} spacing="sm">
          <TextInput
            label="Procedure"
            description="Its name or code, as your case log has it"
            data-autofocus={start.procedure === "" || undefined}
            value={procedure}
            onChange={({ target }) => setProcedure(target.value)}
          />
          <Autocomplete
            label="Surgeon"
            description="Leave it empty for the general card"
            openOnFocus={false}
            limit={50}
            data={[...new Set(cards.flatMap((other) => other.surgeon ?? []))]}
            value={surgeon}
            onChange={setSurgeon}
          />
        </SimpleGrid>
      )}
      <div className={classes.cardLines}>
        {["Sets that one case takes", "Quantity", "Held", "Opened in", ""].map((heading) => (
          <Text key={heading} fw={560} aria-hidden>
            {heading}
          </Text>
        ))}
        {shown.map((line, index) => (
          <Fragment key={index}>
            <Autocomplete
              aria-label={`Set type ${index + 1}`}
              placeholder="Add a set type"
              data-autofocus={(start.procedure !== "" && !isStored) || undefined}
              openOnFocus={false}
              limit={50}
              data={names}
              value={line.set}
              onChange={(set) => edit(index, { set })}
            />
            <CountInput
              aria-label={`Quantity ${index + 1}`}
              rule={uses}
              value={line.quantity}
              onChange={(quantity) => edit(index, { quantity })}
            />
            <Checkbox
              mt={8}
              aria-label={`Held ${index + 1}`}
              checked={line.hold ?? false}
              onChange={({ target }) => edit(index, { hold: target.checked })}
            />
            <PercentInput
              aria-label={`Share of cases that open ${index + 1}`}
              example={25}
              rule={share}
              disabled={!line.hold}
              placeholder={line.hold ? "0" : "100"}
              value={line.hold ? (line.opened ?? null) : null}
              onChange={(opened) => edit(index, { opened: opened ?? undefined })}
            />
            <ActionIcon
              variant="subtle"
              color="gray"
              mt={4}
              aria-label={`Remove line ${index + 1}`}
              style={{ visibility: index === shown.length - 1 ? "hidden" : undefined }}
              onClick={() => setDrafts(shown.toSpliced(index, 1))}
            >
              <IconX size={16} />
            </ActionIcon>
          </Fragment>
        ))}
      </div>
      <Text c="dimmed" fz={13}>
        A held set is picked for every case, but opened in only some. Unopened, it goes straight back to the shelf.
      </Text>
    </FormDialog>
  );
}
