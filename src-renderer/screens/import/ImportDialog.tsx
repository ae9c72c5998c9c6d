import { FocusTrap, Modal } from "@mantine/core";
import { useState, useSyncExternalStore } from "react";
import { Decision } from "./Decision.tsx";
import { Effect } from "./Effect.tsx";
import { FileList } from "./FileList.tsx";
import { FilePanel } from "./FilePanel.tsx";
import classes from "./import.module.css";
import { firstToShow } from "./readiness.ts";
import type { ImportSession } from "./session.ts";
import { Stored } from "./Stored.tsx";

interface ImportDialogProps {
  session: ImportSession;
  onClose: () => void;
  /** Opens the capital request in place of the dialog. */
  onPrint: () => void;
}

export function ImportDialog({ session, onClose, onPrint }: ImportDialogProps) {
  const state = useSyncExternalStore(session.subscribe, () => session.state);
  const [chosen, setChosen] = useState<number | null>(null);
  const { entries, stored, working, effect, choices } = state;
  const shown = entries.find(({ key }) => key === chosen) ?? firstToShow(entries);

  if (stored) {
    return (
      <Modal key="stored" opened onClose={onClose} title="Imported" size={720}>
        <Stored
          stored={stored}
          previews={entries.flatMap(({ preview }) => preview ?? [])}
          isFirstKept={stored.keepsCases && state.own.keepsCases !== true}
          onClose={onClose}
          onPrint={onPrint}
        />
      </Modal>
    );
  }
  return (
    <Modal
      opened
      // Closing cannot take back a store that has begun, so the dialog stays to say how it ended.
      onClose={working === "storing" ? () => session.cancel() : onClose}
      title="Check before importing"
      size={entries.length > 1 ? 1240 : 1040}
      closeOnClickOutside={false}
      classNames={{ content: classes.dialog, body: classes.body }}
    >
      <FocusTrap.InitialFocus />
      <div className={classes.files} inert={working === "storing"}>
        {entries.length > 1 && <FileList entries={entries} shown={shown} onShow={setChosen} />}
        {shown && (
          <FilePanel
            key={shown.key}
            entry={shown}
            onChoose={(options) => {
              setChosen(shown.key);
              void session.choose(shown.key, options);
            }}
            effect={
              effect && <Effect effect={effect} choices={choices} onDecide={(change) => void session.decide(change)} />
            }
            onStepBack={() => void session.stepBack(shown.key)}
            onRemove={entries.length > 1 ? () => void session.remove(shown.key) : null}
          />
        )}
      </div>
      <Decision session={session} state={state} onClose={onClose} />
    </Modal>
  );
}
