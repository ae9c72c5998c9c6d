import { Button, Text } from "@mantine/core";
import { useState } from "react";
import { today } from "../../../../src-shared/days.ts";
import type { Review, ReviewLine } from "../../../../src-shared/model/review.ts";
import { changedLines, hasNewNumber, reasonsText, stepText, wayOf } from "../../../../src-shared/wording/review.ts";
import { links } from "../../../app/links.ts";
import { DataTable, FormDialog, Section, useDialog, type Column } from "../../../components/index.ts";
import { useAction, useFormat } from "../../../data/index.ts";
import { SignedFields, type Signed } from "../../recommendations/Approve.tsx";
import { blank } from "../../recommendations/columns.tsx";

function ChangesTable({
  lines,
  selection,
}: {
  lines: ReviewLine[];
  selection?: { keys: ReadonlySet<string>; onChange: (keys: Set<string>) => void };
}) {
  const format = useFormat();
  const count = (key: "decided" | "needed" | "owned", header: string): Column<ReviewLine> => ({
    ...{ key, header, width: 80, numeric: true },
    cell: ({ [key]: sets }) => (sets === null ? blank : format.whole(sets)),
  });
  const colors = { buy: "var(--bad)", release: "var(--accent)", keep: undefined };
  const columns: Column<ReviewLine>[] = [
    { key: "name", header: "Set type", cell: ({ name }) => name },
    {
      key: "step",
      header: "What to do",
      width: 124,
      wrap: true,
      cell: (line) => <b style={{ color: colors[wayOf(line)] }}>{stepText(line, format)}</b>,
    },
    ...(selection
      ? []
      : [{ key: "why", header: "Why", wrap: true, cell: (line: ReviewLine) => reasonsText(line, format) }]),
    count("decided", "Approved"),
    count("needed", "Needed"),
    count("owned", "Owned"),
  ];
  return (
    <DataTable
      label={selection ? "Changes to approve" : "What really changed"}
      columns={columns}
      rows={lines}
      rowKey={({ name }) => name}
      selection={selection}
      height={selection ? 260 : 440}
      rowHref={selection ? undefined : ({ name }) => links.setType(name)}
    />
  );
}

function ApproveChanges({ lines, onClose }: { lines: ReviewLine[]; onClose: () => void }) {
  const [signed, setSigned] = useState<Signed>({ date: today(), note: "" });
  const [keys, setKeys] = useState(() => new Set(lines.map(({ name }) => name)));
  const { run, busy, error } = useAction("approvals.addChanges", {
    errorInPlace: true,
    success: "The changes are approved.",
  });
  async function approve() {
    if (keys.size > 0 && (await run({ names: [...keys], date: signed.date ?? undefined, note: signed.note })))
      onClose();
  }
  return (
    <FormDialog
      title="Approve the changes"
      size={680}
      action="Approve"
      busy={busy}
      error={keys.size === 0 ? "Tick the changes to approve." : error}
      onSubmit={approve}
      onClose={onClose}
    >
      <Text>These set types take their new numbers. The rest stay as they were approved.</Text>
      <ChangesTable lines={lines} selection={{ keys, onChange: setKeys }} />
      <SignedFields value={signed} onChange={setSigned} />
    </FormDialog>
  );
}

export function Changes({ review }: { review: Review }) {
  const dialog = useDialog<ReviewLine[]>();
  const lines = changedLines(review);
  const numbered = lines.filter(hasNewNumber);
  return (
    <>
      {lines.length > 0 && (
        <Section
          title="What really changed"
          description="Each is planned for its change alone, so Recommendations may give another number."
          actions={
            numbered.length > 0 && (
              <Button size="xs" onClick={() => dialog.show(numbered)}>
                Approve the changes
              </Button>
            )
          }
        >
          <ChangesTable lines={lines} />
        </Section>
      )}
      {dialog.open && <ApproveChanges lines={dialog.open.subject} onClose={dialog.close} />}
    </>
  );
}
