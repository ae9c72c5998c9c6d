import { Anchor, Popover } from "@mantine/core";
import { Notices } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";

/** How the plan was made, one step further in. */
export function PlanNotes({ notices }: { notices: string[] }) {
  const format = useFormat();
  if (notices.length === 0) return null;
  return (
    <Popover width={520} position="top-end" shadow="md">
      <Popover.Target>
        <Anchor inherit component="button">
          {format.count(notices.length, "note")} on this plan
        </Anchor>
      </Popover.Target>
      <Popover.Dropdown p={0}>
        <Notices tone="neutral" messages={notices} />
      </Popover.Dropdown>
    </Popover>
  );
}
