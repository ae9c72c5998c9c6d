import { Select, type SelectProps } from "@mantine/core";
import type { Scope } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { scopeFrom, scopeValue } from "./draft.ts";

/** A long list shows its first entries, and the rest are found by typing. */
const searchable = {
  searchable: true,
  limit: 300,
  allowDeselect: false,
  autoSelectOnBlur: false,
  selectFirstOptionOnChange: true,
  nothingFoundMessage: "No match",
  onFocus: ({ currentTarget }) => currentTarget.select(),
} satisfies SelectProps;

interface Listing {
  setTypes: readonly SetType[];
}

export function SetPicker({ setTypes, ...rest }: SelectProps & Listing) {
  const names = setTypes.map(({ name }) => name);
  // A saved scenario may name a set type that has since gone. It is still shown, so that it can be replaced.
  const gone = rest.value && !names.includes(rest.value) ? [rest.value] : [];
  return <Select {...searchable} data={[...gone, ...names]} placeholder="Choose a set type" {...rest} />;
}

interface ScopeProps extends Listing {
  scope: Scope;
  onChange: (scope: Scope) => void;
}

export function ScopePicker({ setTypes, scope, onChange }: ScopeProps) {
  const options = (kind: "specialty" | "set", names: string[]) =>
    [...new Set(scope.kind === kind ? [...names, scope.name] : names)]
      .sort(compareNames)
      .map((name) => ({ value: scopeValue({ kind, name }), label: name }));
  const specialties = setTypes.flatMap(({ specialty }) => specialty ?? []);
  return (
    <Select
      {...searchable}
      label="For"
      data={[
        { value: "all", label: "All set types" },
        { group: "Specialties", items: options("specialty", specialties) },
        {
          group: "Set types",
          items: options(
            "set",
            setTypes.map(({ name }) => name),
          ),
        },
      ]}
      value={scopeValue(scope)}
      onChange={(value) => value && onChange(scopeFrom(value))}
    />
  );
}
