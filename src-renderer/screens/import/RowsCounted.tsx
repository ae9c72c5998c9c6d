import { NativeSelect, Text } from "@mantine/core";
import type { FilePreview } from "../../../src-shared/model/reading.ts";
import { DataTable } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { actionLabels, answered, rowKindsOf, type RowKind } from "./choices.ts";
import { Part } from "./Part.tsx";
import type { Correcting } from "./session.ts";

/** The rows of each status and of each row rule, with what becomes of them, which can be corrected. */
export function RowsCounted({ preview, options, onChoose }: Correcting & { preview: FilePreview }) {
  const format = useFormat();
  const kinds = rowKindsOf(preview, options);
  if (kinds.length === 0 && preview.leftOut.length === 0) return null;
  return (
    <Part title="Which rows count" note={kinds.length > 0 && "Your choices are remembered for the next export."}>
      {kinds.length > 0 && (
        <DataTable<RowKind>
          label="Rows by status"
          height={270}
          rows={kinds}
          rowKey={({ label }) => label}
          columns={[
            { key: "label", header: "Kind of row", cell: ({ label }) => label },
            { key: "rows", header: "Rows", numeric: true, width: 80, cell: ({ rows }) => format.whole(rows) },
            {
              key: "action",
              header: "What becomes of them",
              width: 190,
              cell: ({ label, action, choices }) => (
                <NativeSelect
                  size="xs"
                  aria-label={label}
                  data={[
                    ...(action === null ? [{ value: "", label: "Not known: choose" }] : []),
                    ...choices.map((choice) => ({ value: choice.action, label: actionLabels[choice.action] })),
                  ]}
                  value={action ?? ""}
                  onChange={({ target }) =>
                    onChoose(answered(options, choices.find((choice) => choice.action === target.value)?.options ?? {}))
                  }
                />
              ),
            },
          ]}
        />
      )}
      {preview.leftOut.map(({ reason, rows }) => (
        <Text key={reason} fz={13} mt={4}>
          <b>{format.count(rows, "row")} left out:</b> {format.message(reason)}
        </Text>
      ))}
    </Part>
  );
}
