import type { ReactNode } from "react";
import { flashWarning } from "../../../src-shared/wording/labels.ts";

/** With `together`, it moves to the next page whole rather than break. */
export function Part({ title, together, children }: { title: string; together?: boolean; children: ReactNode }) {
  return (
    <section className={together ? "paper-together" : undefined}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Lead({ children }: { children: ReactNode }) {
  return <p className="paper-lead">{children}</p>;
}

export function Small({ children }: { children: ReactNode }) {
  return <p className="paper-small">{children}</p>;
}

export function Points({ items }: { items: readonly string[] }) {
  return (
    <ul>
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}

/** A titled list, or nothing when there is nothing to say. */
export function Notes({ title = "Notes", items }: { title?: string; items: readonly string[] }) {
  return items.length === 0 ? null : (
    <Part title={title}>
      <Points items={items} />
    </Part>
  );
}

export interface Figure {
  label: string;
  value: string;
  note?: string;
}

export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="paper-figures">
      {figures.map(({ label, value, note }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="value">{value}</dd>
          {note && <dd className="paper-small">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

export function FlashWarning() {
  return (
    <p className="paper-warning">
      <strong>Warning.</strong> {flashWarning}
    </p>
  );
}

export function Signatures({ roles }: { roles: string[] }) {
  return roles.map((role) => (
    <div key={role} className="paper-signature">
      <span>{role}: name</span>
      <span>Signature</span>
      <span>Date</span>
    </div>
  ));
}
