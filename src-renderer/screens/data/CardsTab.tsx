import { ActionIcon, Autocomplete, Button, Group, Text, TextInput } from "@mantine/core";
import { IconClipboardList, IconPlus, IconX } from "@tabler/icons-react";
import { useMemo, useState } from "react";
import { nameKey } from "../../../src-shared/names.ts";
import {
  CountInput,
  DataTable,
  EmptyState,
  ExportButton,
  FormDialog,
  Loaded,
  useDialog,
} from "../../components/index.ts";
import { useAction, useCall, useImport } from "../../data/index.ts";
import { cardsIn, cardText, linesToSave, type Card, type DraftLine } from "./cards.ts";
import { Search, Toolbar } from "./parts.tsx";
import { matching } from "./search.ts";

export function CardsTab() {
  const { pickFiles } = useImport();
  const [search, setSearch] = useState("");
  const list = useCall("cards.list", {});
  const cards = useMemo(() => cardsIn(list.data ?? []), [list.data]);
  const editing = useDialog<Card | null>();
  return (
    <>
      <Toolbar
        actions={
          <>
            <Button variant="default" onClick={() => pickFiles("cards")}>
              Import
            </Button>
            <ExportButton request={{ kind: "cards" }} disabled={cards.length === 0} />
            <Button leftSection={<IconPlus size={16} />} onClick={() => editing.show(null)}>
              Add a card
            </Button>
          </>
        }
      >
        <Search label="Search cards" value={search} onChange={setSearch} />
        <Text c="dimmed">A changed card applies to files that you import from now on.</Text>
      </Toolbar>
      <Loaded call={list}>
        {() =>
          cards.length === 0 ? (
            <EmptyState icon={IconClipboardList} title="No preference cards yet">
              You need them only if your log or schedule lists procedures instead of sets. A card says which sets a
              procedure takes.
            </EmptyState>
          ) : (
            <DataTable<Card>
              label="Preference cards"
              height="fill"
              rows={matching(cards, search, (card) => [card.procedure, cardText(card)])}
              rowKey={({ procedure }) => procedure}
              onRowClick={editing.show}
              defaultSort={{ key: "procedure", descending: false }}
              empty="No card matches the search."
              columns={[
                {
                  key: "procedure",
                  header: "Procedure",
                  width: 320,
                  sortBy: (card) => card.procedure,
                  cell: (card) => card.procedure,
                },
                { key: "sets", header: "Sets that one case takes", wrap: true, cell: cardText },
              ]}
            />
          )
        }
      </Loaded>
      {editing.open && <CardForm before={editing.open.subject} cards={cards} onClose={editing.close} />}
    </>
  );
}

const blankLine: DraftLine = { set: "", quantity: 1 };

function CardForm({ before, cards, onClose }: { before: Card | null; cards: Card[]; onClose: () => void }) {
  const names = useCall("setTypes.list", {}).data?.map(({ name }) => name) ?? [];
  const [procedure, setProcedure] = useState(before?.procedure ?? "");
  const [drafts, setDrafts] = useState<DraftLine[]>(before?.lines ?? []);
  const [problem, setProblem] = useState<string | null>(null);
  const save = useAction("cards.save", { errorInPlace: true });
  // There is always an empty line to type the next set type into.
  const shown = drafts.at(-1)?.set === "" ? drafts : [...drafts, blankLine];
  const edit = (index: number, change: Partial<DraftLine>) =>
    setDrafts(shown.with(index, { ...shown[index], ...change }));

  async function store(lines: Card["lines"]) {
    if (await save.run({ procedure, lines })) onClose();
  }
  async function submit() {
    const lines = linesToSave(drafts);
    const twin = !before && cards.some((card) => nameKey(card.procedure) === nameKey(procedure));
    const found = twin
      ? "That procedure already has a card. Open it to change it."
      : lines.length === 0
        ? "Name at least one set type."
        : null;
    setProblem(found);
    if (found === null) await store(lines);
  }

  return (
    <FormDialog
      title={before ? `Card for ${before.procedure}` : "Add a card"}
      busy={save.busy}
      error={problem ?? save.error}
      onSubmit={submit}
      onClose={onClose}
      aside={
        before && (
          <Button variant="light" color="red" onClick={() => void store([])}>
            Remove the card
          </Button>
        )
      }
    >
      {!before && (
        <TextInput
          label="Procedure"
          description="Its name or code, as your case log has it"
          data-autofocus
          value={procedure}
          onChange={({ target }) => setProcedure(target.value)}
        />
      )}
      <Text fw={560}>Sets that one case takes</Text>
      {shown.map((line, index) => (
        <Group key={index} gap="xs" wrap="nowrap">
          <Autocomplete
            flex={1}
            aria-label={`Set type ${index + 1}`}
            placeholder="Add a set type"
            openOnFocus={false}
            limit={50}
            data={names}
            value={line.set}
            onChange={(set) => edit(index, { set })}
          />
          <CountInput
            w={70}
            aria-label={`Quantity ${index + 1}`}
            value={line.quantity}
            onChange={(quantity) => edit(index, { quantity })}
          />
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={`Remove line ${index + 1}`}
            style={{ visibility: index === shown.length - 1 ? "hidden" : undefined }}
            onClick={() => setDrafts(shown.toSpliced(index, 1))}
          >
            <IconX size={16} />
          </ActionIcon>
        </Group>
      ))}
    </FormDialog>
  );
}
