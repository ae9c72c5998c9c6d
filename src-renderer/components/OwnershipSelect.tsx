import { NativeSelect } from "@mantine/core";
import { ownership, setTypeLabels, type Ownership } from "../../src-shared/model/set-type.ts";

export const ownershipLabels: Record<Ownership, string> = { owned: "Owned", consigned: "Consigned", loaner: "Loaner" };

export const isVendors = (kind: Ownership | null): kind is "consigned" | "loaner" => kind !== null && kind !== "owned";

export function OwnershipSelect({ value, onChange }: { value: Ownership | null; onChange: (to: Ownership) => void }) {
  return (
    <NativeSelect
      label={setTypeLabels.ownership}
      data={ownership.options.map((kind) => ({ value: kind, label: ownershipLabels[kind] }))}
      value={value ?? "owned"}
      onChange={({ target }) => onChange(ownership.options[target.selectedIndex])}
    />
  );
}
