import { Text } from "@mantine/core";
import { IconHistory } from "@tabler/icons-react";
import { useState } from "react";
import { DataTable, EmptyState, ExportButton, Loaded } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { Search, Toolbar } from "./parts.tsx";
import { matching } from "./search.ts";

const SHOWN = 5000;

export function HistoryTab() {
  const format = useFormat();
  const [search, setSearch] = useState("");
  const history = useCall("history.list", { limit: SHOWN });
  return (
    <>
      <Toolbar actions={<ExportButton request={{ kind: "history" }} disabled={!history.data?.length} />}>
        <Search label="Search changes" value={search} onChange={setSearch} />
        <Text c="dimmed">
          {history.data?.length === SHOWN
            ? `The latest ${format.whole(SHOWN)} changes. The export has them all.`
            : "Every change to the stored data, newest first."}
        </Text>
      </Toolbar>
      <Loaded call={history}>
        {(entries) =>
          entries.length === 0 ? (
            <EmptyState icon={IconHistory} title="No changes yet">
              Each import, edit and change of settings will be listed here, with its time.
            </EmptyState>
          ) : (
            <DataTable
              label="History"
              height="fill"
              rows={matching(entries, search, ({ summary }) => [summary])}
              rowKey={({ id }) => String(id)}
              empty="No change matches the search."
              columns={[
                { key: "at", header: "When", width: 190, cell: ({ at }) => format.moment(at) },
                { key: "summary", header: "Change", wrap: true, cell: ({ summary }) => format.message(summary) },
              ]}
            />
          )
        }
      </Loaded>
    </>
  );
}
