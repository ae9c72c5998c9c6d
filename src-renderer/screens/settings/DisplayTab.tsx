import { useMemo } from "react";
import { createFormat } from "../../../src-shared/format.ts";
import { settings as settingRules } from "../../../src-shared/model/settings.ts";
import { ruled, Section, TypedInput } from "../../components/index.ts";
import { useFormat, useSettings } from "../../data/index.ts";
import { currencyChoices, localeChoices } from "./regions.ts";
import { ChoiceRow, Row } from "./rows.tsx";
import { useSetting } from "./useSetting.ts";

const EXAMPLE_DAY = "2026-03-25";
const dateStyles = [
  ["words", "Words"],
  ["digits", "Digits"],
  ["iso", "Year first"],
] as const;

export function DisplayTab() {
  const format = useFormat();
  const settings = useSettings();
  const currencies = useMemo(() => currencyChoices(settings.currency), [settings.currency]);
  return (
    <Section title="On screen, on paper and in workbooks">
      <SiteName />
      <ChoiceRow
        name="currency"
        label="Currency"
        about="Only the sign changes: amounts are not converted."
        choices={currencies}
      />
      <ChoiceRow
        name="locale"
        label="Number style"
        about={`A price is written ${format.price(12345.5)}.`}
        choices={localeChoices(settings.locale)}
      />
      <ChoiceRow
        name="dateStyle"
        label="Date style"
        about="The order of day and month follows the number style."
        choices={dateStyles.map(([dateStyle, label]) => [
          dateStyle,
          `${label}: ${createFormat({ ...settings, dateStyle }).date(EXAMPLE_DAY)}`,
        ])}
      />
      <ChoiceRow
        name="theme"
        label="Theme"
        about="Reports always print dark on white."
        choices={[
          ["auto", "As on this computer"],
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
      />
      <ChoiceRow
        name="paper"
        label="Paper"
        about="For printing and for PDF files."
        choices={[
          ["Letter", "Letter"],
          ["A4", "A4"],
        ]}
      />
    </Section>
  );
}

function SiteName() {
  const { value, save, error } = useSetting("siteName");
  return (
    <Row label="Site name" about="It heads every printed report." error={error}>
      {(id) => (
        <TypedInput
          id={id}
          placeholder="Your hospital or department"
          value={value === "" ? null : value}
          read={(text) => ruled(text.trim(), settingRules.shape.siteName)}
          write={String}
          onCommit={(name) => save(name ?? "")}
        />
      )}
    </Row>
  );
}
