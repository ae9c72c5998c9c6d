import { Button, SegmentedControl, Text } from "@mantine/core";
import { IconClipboardList, IconPlus } from "@tabler/icons-react";
import { useMemo, useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import type { MissingCards } from "../../../src-shared/model/records.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import {
  DataTable,
  EmptyState,
  ExportButton,
  Loaded,
  RowButton,
  useDialog,
  type Column,
} from "../../components/index.ts";
import { useAction, useCall, useFormat, useImport, useStatus } from "../../data/index.ts";
import { CardForm } from "./CardForm.tsx";
import { cardKey, cardsIn, cardText, cardTitle, type Card } from "./cards.ts";
import { Search, Toolbar } from "./parts.tsx";
import { matching } from "./search.ts";

const cardColumns: Column<Card>[] = [
  { key: "procedure", header: "Procedure", width: 250, sortBy: cardTitle, cell: (card) => card.procedure },
  {
    key: "surgeon",
    header: "Surgeon",
    width: 140,
    sortBy: (card) => card.surgeon ?? null,
    cell: (card) =>
      card.surgeon ?? (
        <Text span inherit c="dimmed">
          General card
        </Text>
      ),
  },
  { key: "sets", header: "Sets that one case takes", wrap: true, cell: cardText },
];

export function CardsTab() {
  const format = useFormat();
  const { kept } = useStatus();
  const { pickFiles } = useImport();
  const { params } = useRoute();
  const [search, setSearch] = useState("");
  const list = useCall("cards.list", {});
  const cards = useMemo(() => cardsIn(list.data ?? []), [list.data]);
  const missing = useCall("cards.missing", {}).data;
  const removed = cardsIn(useCall("cards.removed", {}).data ?? []);
  const editing = useDialog<Card>();

  const views = [
    { value: "cards", label: "Cards", count: cards.length },
    { value: "missing", label: "Procedures with no card", count: missing?.procedures.length ?? 0 },
    { value: "removed", label: "Removed", count: removed.length },
  ].filter(({ count }) => count > 0);
  const fallback = cards.length === 0 && missing?.procedures.length ? "missing" : "cards";
  const view = views.find(({ value }) => value === params.show)?.value ?? fallback;
  const found = (among: Card[]) => matching(among, search, (card) => [cardTitle(card), cardText(card)]);

  return (
    <>
      <Toolbar
        actions={
          <>
            <Button variant="default" onClick={() => pickFiles("cards")}>
              Import
            </Button>
            <ExportButton request={{ kind: "cards" }} disabled={cards.length === 0} />
            <Button leftSection={<IconPlus size={16} />} onClick={() => editing.show({ procedure: "", lines: [] })}>
              Add a card
            </Button>
          </>
        }
      >
        <Search label="Search cards" value={search} onChange={setSearch} />
      </Toolbar>
      {views.some(({ value }) => value !== view) && (
        <SegmentedControl
          aria-label="Show"
          style={{ flex: "none", alignSelf: "flex-start" }}
          data={views.map(({ value, label, count }) => ({ value, label: `${label} (${format.whole(count)})` }))}
          value={view}
          onChange={(show) => setParams({ show })}
        />
      )}
      {view === "missing" && missing && <WithoutCard missing={missing} search={search} onAdd={editing.show} />}
      {view === "removed" && <Removed cards={found(removed)} />}
      {view === "cards" && (
        <Loaded call={list}>
          {() =>
            cards.length === 0 ? (
              <EmptyState icon={IconClipboardList} title="No preference cards yet">
                You need them only if your log or schedule lists procedures instead of sets. A card says which sets a
                procedure takes.
              </EmptyState>
            ) : (
              <>
                <DataTable<Card>
                  label="Preference cards"
                  height="fill"
                  rows={found(cards)}
                  rowKey={cardKey}
                  onRowClick={editing.show}
                  defaultSort={{ key: "procedure", descending: false }}
                  empty="No card matches the search."
                  columns={cardColumns}
                />
                <Text c="dimmed" fz={13}>
                  A case takes its surgeon's card, or else the general one. A changed card applies{" "}
                  {kept ? "to kept cases at once." : "to files that you import from now on."}
                </Text>
              </>
            )
          }
        </Loaded>
      )}
      {editing.open && <CardForm start={editing.open.subject} cards={cards} onClose={editing.close} />}
    </>
  );
}

function WithoutCard(props: { missing: MissingCards; search: string; onAdd: (start: Card) => void }) {
  const { missing, search, onAdd } = props;
  const format = useFormat();
  type Row = MissingCards["procedures"][number];
  const count = (key: "cases" | "booked", header: string): Column<Row> => ({
    key,
    header,
    numeric: true,
    width: 90,
    sortBy: (row) => row[key],
    cell: (row) => format.whole(row[key]),
  });
  return (
    <>
      <Text>
        The plan cannot see which sets these took: {format.share(missing.share)} of your cases. Add a card, and they
        count at once.
      </Text>
      <DataTable<Row>
        label="Procedures with no card"
        height="fill"
        rows={matching(missing.procedures, search, ({ procedure }) => [procedure])}
        rowKey={({ procedure }) => procedure}
        empty="No procedure matches the search."
        columns={[
          { key: "procedure", header: "Procedure", sortBy: (row) => row.procedure, cell: (row) => row.procedure },
          { key: "surgeons", header: "No card for", cell: ({ surgeons }) => listed(surgeons) || "Any surgeon" },
          count("cases", "Cases"),
          count("booked", "Booked"),
          {
            key: "add",
            header: "Card",
            width: 110,
            cell: ({ procedure }) => (
              <RowButton label={`Add a card for ${procedure}`} onClick={() => onAdd({ procedure, lines: [] })}>
                Add a card
              </RowButton>
            ),
          },
        ]}
      />
    </>
  );
}

function Removed({ cards }: { cards: readonly Card[] }) {
  const restore = useAction("cards.restore", { success: "The card is back." });
  return (
    <DataTable<Card>
      label="Removed cards"
      height="fill"
      rows={cards}
      rowKey={cardKey}
      empty="No card matches the search."
      columns={[
        ...cardColumns,
        {
          key: "restore",
          header: "Undo",
          width: 110,
          cell: ({ lines, ...card }) => (
            <RowButton label={`Bring back ${cardTitle(card)}`} onClick={() => void restore.run(card)}>
              Bring back
            </RowButton>
          ),
        },
      ]}
    />
  );
}
