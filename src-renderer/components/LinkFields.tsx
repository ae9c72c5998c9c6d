import { Select, SimpleGrid } from "@mantine/core";
import type { SetType } from "../../src-shared/model/set-type.ts";
import { MoneyInput } from "./inputs.tsx";
import type { Link } from "./set-type-form.ts";

interface LinkFieldsProps {
  name: string;
  others: readonly SetType[];
  /** Stands in an empty cost field. */
  defaultCost: string;
  link: Link;
  onChange: (link: Link) => void;
}

/** The part of a set type's form that links it to a substitute, one way or both. */
export function LinkFields({ name, others, defaultCost, link, onChange }: LinkFieldsProps) {
  const { partner, direction } = link;
  const costOf = (chosen: string | null) => others.find((other) => other.name === chosen)?.substitutionCost ?? null;
  return (
    <>
      <Select
        label="Substitute"
        description="Linked set types are planned together, which often takes fewer sets."
        placeholder="None"
        searchable
        clearable
        clearButtonProps={{ "aria-label": "Remove the link", "aria-hidden": false, tabIndex: 0 }}
        limit={100}
        nothingFoundMessage="No such set type"
        data={others.map((other) => other.name)}
        value={partner}
        onChange={(chosen) => onChange({ ...link, partner: chosen, partnerCost: costOf(chosen) })}
      />
      {partner !== null && (
        <>
          <Select
            label="Which covers which"
            allowDeselect={false}
            data={[
              { value: "covers", label: `${name} can cover ${partner}` },
              { value: "covered", label: `${partner} can cover ${name}` },
              { value: "both", label: "Each can cover the other" },
            ]}
            value={direction}
            onChange={(chosen) => chosen && onChange({ ...link, direction: chosen })}
          />
          <SimpleGrid cols={2} spacing="sm">
            {direction !== "covered" && (
              <MoneyInput
                label="Cost each time this one covers"
                placeholder={defaultCost}
                value={link.cost}
                onChange={(cost) => onChange({ ...link, cost })}
              />
            )}
            {direction !== "covers" && (
              <MoneyInput
                label="Cost each time this one is covered"
                placeholder={defaultCost}
                value={link.partnerCost}
                onChange={(partnerCost) => onChange({ ...link, partnerCost })}
              />
            )}
          </SimpleGrid>
        </>
      )}
    </>
  );
}
