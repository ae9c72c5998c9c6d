import { Button, CloseButton, FocusTrap, SegmentedControl, Text, TextInput } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { IconFileTypePdf, IconPrinter } from "@tabler/icons-react";
import { useLayoutEffect, useState } from "react";
import { createPortal } from "react-dom";
import { today } from "../../src-shared/days.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import { useMenuCommand } from "../app/menu.ts";
import { bridge } from "../bridge/index.ts";
import { notifyDone, notifyProblem, useAction, useSettings } from "../data/index.ts";
import { ReadyContext } from "./paper/Paper.tsx";
import "./preview.css";
import { Report } from "./Report.tsx";
import { pdfName, reportNames, type ReportRequest } from "./requests.ts";

/** Covers the window with one report. The page prints as it stands, so what is seen here is what comes out. */
export function Preview({ reports, onClose }: { reports: ReportRequest[]; onClose: () => void }) {
  const [chosen, setChosen] = useState(0);
  const [ready, setReady] = useState(false);
  const settings = useSettings();
  const [paper, setPaper] = useState(settings.paper);
  const remember = useAction("settings.update");
  const request = reports.at(chosen) ?? reports[0];

  // A first report is where a missing name is noticed, so it can be given here.
  const [unnamed] = useState(settings.siteName === "");

  function nameSite(typed: string) {
    if (typed.trim() !== settings.siteName) void remember.run({ siteName: typed.trim() });
  }

  async function print() {
    const reply = await bridge.print(paper);
    if (!reply.ok && reply.error.kind !== "cancelled") notifyProblem(reply.error.message, "The report was not printed");
  }

  async function savePdf() {
    const name = pdfName(request, today());
    const reply = await bridge.savePdf(name, paper);
    if (!reply.ok) notifyProblem(reply.error.message, "The PDF was not saved");
    else if (reply.value.saved) notifyDone(`Saved ${reply.value.place ?? name}`);
  }

  // Saving a setting makes every answer be fetched again, so the choice of paper waits until the report is done with.
  function close() {
    if (paper !== settings.paper) void remember.run({ paper });
    onClose();
  }

  useMenuCommand("print", () => ready && void print());
  useWindowEvent("keydown", ({ key }) => key === "Escape" && close());
  useLayoutEffect(() => {
    const screen = document.getElementById("root");
    screen?.toggleAttribute("inert", true);
    return () => void screen?.toggleAttribute("inert", false);
  }, []);

  return createPortal(
    <FocusTrap>
      <div className="print-preview" role="dialog" aria-modal aria-label="Print preview">
        <div className="print-toolbar">
          {reports.length > 1 ? (
            <SegmentedControl
              aria-label="Report"
              data={reports.map(({ kind }, index) => ({ value: String(index), label: reportNames[kind] }))}
              value={String(chosen)}
              onChange={(index) => setChosen(Number(index))}
            />
          ) : (
            <Text fw={620} fz="lg">
              {reportNames[request.kind]}
            </Text>
          )}
          {unnamed && (
            <TextInput
              aria-label="Site name"
              placeholder="Your hospital's name"
              w={190}
              onBlur={({ target }) => nameSite(target.value)}
              onKeyDown={({ key, currentTarget }) => key === "Enter" && nameSite(currentTarget.value)}
            />
          )}
          <Text c="dimmed" fz="xs" flex={1} ta="right">
            {bridge.shell === "browser"
              ? "For a PDF, choose “Save as PDF” as the printer."
              : `Choose ${paper} in the print dialog too.`}
          </Text>
          <SegmentedControl<Settings["paper"]>
            aria-label="Paper"
            data={["Letter", "A4"]}
            value={paper}
            onChange={setPaper}
          />
          <Button
            variant="default"
            leftSection={<IconFileTypePdf size={16} />}
            disabled={!ready}
            onClick={() => void savePdf()}
          >
            Save as PDF
          </Button>
          <Button leftSection={<IconPrinter size={16} />} disabled={!ready} onClick={() => void print()}>
            Print
          </Button>
          <CloseButton size="lg" aria-label="Close the preview" onClick={close} />
        </div>
        <div
          key={chosen}
          className="print-desk"
          data-paper={paper}
          role="group"
          aria-label="The report"
          tabIndex={0}
          data-autofocus
        >
          <ReadyContext value={setReady}>
            <Report request={request} />
          </ReadyContext>
        </div>
      </div>
    </FocusTrap>,
    document.body,
  );
}
