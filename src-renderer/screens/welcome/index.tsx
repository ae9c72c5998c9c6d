import { Anchor, Button, Group, List, Text } from "@mantine/core";
import { IconUpload } from "@tabler/icons-react";
import { links } from "../../app/links.ts";
import { Columns, EmptyState, ExportButton, Notice, Page, SampleButtons, Section } from "../../components/index.ts";
import { useFormat, useImport, useStatus } from "../../data/index.ts";
import classes from "./welcome.module.css";

/** The Overview until there is a log. */
export function WelcomeScreen() {
  const { setTypes } = useStatus();
  const format = useFormat();
  const { pickFiles } = useImport();
  return (
    <Page
      title="Welcome to trayplan"
      question="Find out how many of each instrument set to own, what service that buys and what it costs."
    >
      {setTypes > 0 && (
        <Notice>
          You have <Anchor href={links.to("data", { tab: "sets" })}>{format.count(setTypes, "set type")}</Anchor> and no
          use yet. A usage log is all that the plan still needs.
        </Notice>
      )}
      <div className={classes.drop}>
        <EmptyState
          icon={IconUpload}
          title="Drop your usage log here"
          actions={
            <Button size="md" onClick={() => pickFiles()}>
              Choose files
            </Button>
          }
        >
          An Excel or CSV export from your tracking or OR system, or a tally sheet. It needs only a date and a set name.
          Add your list of sets with their prices, and you get a purchase request in one go.
        </EmptyState>
      </div>
      <Columns>
        <Section title="Look around first">
          <Text c="dimmed" flex={1}>
            Two made-up hospitals, each with a year of use, prices and bookings. One is planned by the hour, with cases
            and scans, and the other by the day. They are kept apart from your own data, so try anything.
          </Text>
          <Group gap="xs">
            <SampleButtons variant="light" />
          </Group>
        </Section>
        <Section title="No export? Start from a template">
          <Text c="dimmed" flex={1}>
            Blank workbooks to fill in. The log alone gives a plan. The list of set types adds what you own and what it
            costs, which turns the plan into a purchase list.
          </Text>
          <Group gap="xs">
            <ExportButton request={{ kind: "template", of: "log" }}>Usage log template</ExportButton>
            <ExportButton request={{ kind: "template", of: "sets" }}>Set types template</ExportButton>
          </Group>
        </Section>
      </Columns>
      <List c="dimmed" fz={13} spacing={2}>
        <List.Item>Everything stays on this computer. trayplan uses no network.</List.Item>
        <List.Item>
          Patient names and record numbers in an export are ignored, and never stored or shown. You see how a file is
          read before anything is stored.
        </List.Item>
      </List>
    </Page>
  );
}
