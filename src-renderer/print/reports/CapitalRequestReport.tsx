import { listed } from "../../../src-shared/format.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { doubleCountNote, moneyAtLeast, paybackTime } from "../../../src-shared/wording/budget.ts";
import type { CapitalRequest } from "../capital-request.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Figures, Lead, Notes, Part, Signatures } from "../paper/parts.tsx";

interface Props {
  request: CapitalRequest;
  /** The budget that chose the purchases. Null when they are all that the plan would buy. */
  limit: { amount: number; fullCost: number } | null;
  basis: Basis;
}

export function CapitalRequestReport({ request, limit, basis }: Props) {
  const { format } = basis;
  const { lines, sets, cost, savedPerYear, unpriced, uncounted } = request;
  const payback = paybackTime(cost, savedPerYear, format);
  const toQuote = unpriced.map(({ name, toBuy }) => `${name} (${format.whole(toBuy)})`);
  const notes = [
    ...request.warnings,
    ...(toQuote.length > 0 ? [`Also needed, but left out for want of a price: ${listed(toQuote, 40)}.`] : []),
    ...(uncounted > 0 ? [`Left out for want of an owned count: ${format.count(uncounted, "set type")}.`] : []),
    ...simulationNote(
      lines.flatMap(({ before, after }) => [before, after]),
      format,
    ),
  ];

  if (lines.length === 0) {
    return (
      <Paper title="Capital request" basis={basis}>
        <Lead>
          {unpriced.length + uncounted > 0 ? "Nothing can be requested yet." : "There is nothing to request."}
        </Lead>
        <p>
          A request lists the set types that are short and have both an owned count and a price
          {limit && `, within a budget of ${format.price(limit.amount)}`}.
        </p>
        <Notes items={notes} />
      </Paper>
    );
  }

  return (
    <Paper
      title="Capital request"
      basis={basis}
      ending={
        <Part title="Approval">
          <p>
            For {format.count(sets, "instrument set")} as listed, at a total of <strong>{format.money(cost)}</strong>.
          </p>
          <Signatures roles={["Requested by", "Surgical services", "Finance"]} />
        </Part>
      }
    >
      <Lead>
        We request {format.money(cost)} for {format.count(sets, "instrument set")} of{" "}
        {format.count(lines.length, "set type")}.
      </Lead>
      <Figures
        figures={[
          { label: "Amount requested", value: format.money(cost) },
          { label: "Shortage cost avoided a year", value: format.money(savedPerYear) },
          ...(payback ? [{ label: "Pays for itself in", value: payback }] : []),
        ]}
      />
      {request.canWait.map((note) => (
        <p key={note} className="paper-warning">
          {note}
        </p>
      ))}
      <Part title="Why">
        <p>
          When no sterile set is on the shelf, a case is delayed or cancelled. <strong>{request.gain}</strong> That is
          over all {uncounted > 0 && "counted "}set types, with no set retired.
        </p>
        <p>
          The figures come from our own log of use and the days that a used set spends away. The cost avoided is an
          estimate: it rests on the cost of a shortage, under Assumptions. {doubleCountNote}{" "}
          {limit && limit.amount < limit.fullCost
            ? `Of all purchases within a budget of ${format.price(limit.amount)}, these avoid the most shortage cost. ` +
              `Everything recommended would cost ${moneyAtLeast(limit.fullCost, unpriced.length > 0, format)}.`
            : "No set type is taken beyond its recommended stock."}
        </p>
      </Part>
      <Part title="What to buy, the greatest benefit first">
        <PaperTable
          rows={lines}
          columns={[
            { heading: "Set type", kind: "text", width: "23%", cell: (line) => line.name, total: "Total" },
            { heading: "Owned", cell: (line) => format.whole(line.owned) },
            { heading: "Buy", cell: (line) => format.whole(line.buy), total: format.whole(sets) },
            { heading: "Price", cell: (line) => format.price(line.price) },
            { heading: "Cost", cell: (line) => format.money(line.cost), total: format.money(cost) },
            { heading: "Reason", kind: "text", width: "47%", cell: (line) => line.reason },
          ]}
        />
      </Part>
      <Notes items={notes} />
    </Paper>
  );
}
