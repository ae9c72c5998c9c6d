import { Anchor, Button, Checkbox, Select, SimpleGrid, Text } from "@mantine/core";
import { IconArrowsExchange, IconPlus } from "@tabler/icons-react";
import { useState } from "react";
import { links } from "../../app/links.ts";
import {
  DataTable,
  EmptyState,
  ExportButton,
  FormDialog,
  Loaded,
  MoneyInput,
  useDialog,
  type Column,
} from "../../components/index.ts";
import { useAction, useCall, useFormat, useSettings } from "../../data/index.ts";
import { Toolbar } from "./parts.tsx";
import { linkChanges, substitutesIn, whyNot, type Substitute } from "./substitutes.ts";

export function SubstitutesTab() {
  const format = useFormat();
  const { substitutionCost } = useSettings();
  const list = useCall("setTypes.list", {});
  const editing = useDialog<Substitute | null>();
  const names = list.data?.map(({ name }) => name) ?? [];
  const substitutes = substitutesIn(list.data ?? []);
  const before = editing.open?.subject ?? null;
  const costs = (link: Substitute) => [link.cost, ...(link.bothWays ? [link.costBack] : [])];

  const columns: Column<Substitute>[] = [
    { key: "lender", header: "Set type", sortBy: (link) => link.lender, cell: (link) => link.lender },
    { key: "borrower", header: "Can cover", sortBy: (link) => link.borrower, cell: (link) => link.borrower },
    { key: "ways", header: "Direction", width: 120, cell: (link) => (link.bothWays ? "Both ways" : "One way") },
    {
      key: "cost",
      header: "Cost each time",
      numeric: true,
      width: 160,
      cell: (link) => [...new Set(costs(link).map((cost) => format.price(cost ?? substitutionCost)))].join(", back "),
    },
    {
      key: "plan",
      header: "Plan",
      width: 150,
      cell: (link) => <Anchor href={links.setType(link.lender)}>What it saves</Anchor>,
    },
  ];

  return (
    <>
      <Toolbar
        actions={
          <>
            <ExportButton request={{ kind: "set-types" }} disabled={substitutes.length === 0} />
            <Button leftSection={<IconPlus size={16} />} disabled={names.length < 2} onClick={() => editing.show(null)}>
              Link two set types
            </Button>
          </>
        }
      >
        <Text c="dimmed">Each set type serves its own cases first. What is left over can cover its partner.</Text>
      </Toolbar>
      <Loaded call={list}>
        {() =>
          substitutes.length > 0 ? (
            <DataTable
              label="Substitutes"
              height="fill"
              rows={substitutes}
              columns={columns}
              rowKey={(link) => link.lender}
              onRowClick={editing.show}
            />
          ) : (
            <EmptyState icon={IconArrowsExchange} title="No substitutes yet">
              If staff open a Major Basic when the Minor Basics run out, link the two. They are then planned together,
              and often need fewer sets.
            </EmptyState>
          )
        }
      </Loaded>
      {editing.open && (
        <LinkForm
          before={before}
          names={names}
          others={substitutes.filter(({ lender }) => lender !== before?.lender)}
          onClose={editing.close}
        />
      )}
    </>
  );
}

interface LinkFormProps {
  before: Substitute | null;
  names: string[];
  others: Substitute[];
  onClose: () => void;
}

function LinkForm({ before, names, others, onClose }: LinkFormProps) {
  const { locale, substitutionCost } = useSettings();
  const placeholder = `Default: ${substitutionCost.toLocaleString(locale ?? undefined)}`;
  const [link, setLink] = useState(before ?? { lender: "", borrower: "", bothWays: false, cost: null, costBack: null });
  const [problem, setProblem] = useState<string | null>(null);
  const save = useAction("setTypes.save", { errorInPlace: true });
  const edit = (change: Partial<Substitute>) => {
    setLink({ ...link, ...change });
    setProblem(null);
  };
  const picker = (side: "lender" | "borrower", label: string) => (
    <Select
      label={label}
      searchable
      allowDeselect={false}
      limit={100}
      nothingFoundMessage="No such set type"
      data={names}
      value={link[side] || null}
      onChange={(name) => edit({ [side]: name ?? "" })}
    />
  );

  async function store(next: Substitute | null) {
    const found = next && whyNot(next, others);
    setProblem(found);
    if (found === null && (await save.run({ changes: linkChanges(before, next) }))) onClose();
  }

  return (
    <FormDialog
      title={before ? "Change the link" : "Link two set types"}
      size={600}
      busy={save.busy}
      error={problem ?? save.error}
      onSubmit={() => store(link)}
      onClose={onClose}
      aside={
        before && (
          <Button variant="light" color="red" onClick={() => void store(null)}>
            Remove the link
          </Button>
        )
      }
    >
      <SimpleGrid cols={2} spacing="sm">
        {picker("lender", "This set type")}
        {picker("borrower", "Can cover")}
      </SimpleGrid>
      <Checkbox
        label="And the other way round"
        checked={link.bothWays}
        onChange={({ target }) => edit({ bothWays: target.checked })}
      />
      <SimpleGrid cols={2} spacing="sm">
        <MoneyInput
          label="Cost each time"
          description="Such as extra reprocessing"
          placeholder={placeholder}
          value={link.cost}
          onChange={(cost) => edit({ cost })}
        />
        {link.bothWays && (
          <MoneyInput
            label="Cost the other way"
            description="When the second covers the first"
            placeholder={placeholder}
            value={link.costBack}
            onChange={(costBack) => edit({ costBack })}
          />
        )}
      </SimpleGrid>
    </FormDialog>
  );
}
