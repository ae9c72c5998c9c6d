import type { Format } from "../../../src-shared/format.ts";
import type { Appraisal, Budget } from "../../../src-shared/model/budget.ts";
import { appraisalFigures, appraisalRows, noClaimNote, recordSentence } from "../../../src-shared/wording/appraisal.ts";
import { moneyOf, type CapitalRequest } from "../../../src-shared/wording/capital-request.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Figures, Lead, Notes, Part, Signatures, type Figure } from "../paper/parts.tsx";
import "./capital-request.css";

interface Props {
  budget: Budget;
  request: CapitalRequest;
  /** Ways to need fewer sets, other than substitutes. */
  cheaperWays: string[];
  basis: Basis;
}

export function CapitalRequestReport({ budget, request, cheaperWays, basis }: Props) {
  const { format } = basis;
  const { lines, sets, cost, appraisal, record, overclaim, leftOut } = request;
  const money = moneyOf(request, format);
  const closing = (
    <>
      <Notes
        title="Loaner and consigned sets, which are not asked for"
        items={request.vendorLines.map(({ name, text }) => `${name}: ${text}`)}
      />
      <Notes items={[...request.warnings, ...leftOut, ...request.notes]} />
    </>
  );

  if (lines.length === 0) {
    return (
      <Paper title="Capital request" basis={basis}>
        <Lead>{leftOut.length > 0 ? "Nothing can be requested yet." : "There is nothing to request."}</Lead>
        <p>
          A request lists the set types that are short and have both an owned count and a price
          {budget.amount < budget.fullCost && `, within a budget of ${format.price(budget.amount)}`}.
        </p>
        {closing}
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
            For {format.count(sets, "instrument set")} as listed, at a total of <strong>{money(cost)}</strong>.
          </p>
          <Signatures roles={["Requested by", "Surgical services", "Finance"]} />
        </Part>
      }
    >
      <Lead>
        We request {money(cost)} for {format.count(sets, "instrument set")} of {format.count(lines.length, "set type")}.
      </Lead>
      <Figures figures={figuresOf(budget, format)} />
      <div className="request-summary">
        <Part title="What it changes">
          <p>
            <strong>{request.gain}</strong> {request.choice} No set is retired.
          </p>
        </Part>
        <Part title="Without it">
          <p>{request.without}</p>
        </Part>
        <Notes title="Cheaper ways to weigh first" items={[...cheaperWays, ...request.canWait]} />
        <Part title="What it is worth" together>
          <p>{appraisal ? request.reckoning : noClaimNote}</p>
          {appraisal && <Sums appraisal={appraisal} format={format} />}
          {record.length > 0 && (
            <p>
              {recordSentence(record, format)} <strong>{overclaim}</strong>
            </p>
          )}
        </Part>
      </div>
      <div className="request-lines">
        <Part title="What to buy">
          <Lines request={request} format={format} />
        </Part>
      </div>
      {closing}
    </Paper>
  );
}

function figuresOf({ cases, service, appraisal }: Budget, format: Format): Figure[] {
  const change = (label: string, before: number, after: number) => ({
    label,
    value: format.service(after),
    note: `${format.service(before)} without it`,
  });
  const worth = appraisal && appraisalFigures(appraisal, format);
  return [
    ...(cases ? [change("Cases complete", cases.before.complete, cases.after.complete)] : []),
    ...(service && !(cases && worth) ? [change("Uses served", service.before.fillRate, service.after.fillRate)] : []),
    ...(worth
      ? [
          { label: "Benefit a year", value: worth.benefit, note: "The low and the high estimate" },
          {
            label: "Payback",
            value: worth.payback ?? "Not within their life",
            note: worth.payback && appraisal.low.paybackYears === null ? "At worst, not within their life" : undefined,
          },
        ]
      : []),
  ];
}

function Sums({ appraisal, format }: { appraisal: Appraisal; format: Format }) {
  return (
    <PaperTable
      rows={appraisalRows(appraisal, format)}
      strong={(row) => row.isTotal}
      columns={[
        { heading: "Outcome avoided", kind: "text", cell: (row) => row.label },
        { heading: "Cost of each", cell: (row) => row.each },
        { heading: "Low share", cell: (row) => row.shares[0] },
        { heading: "High share", cell: (row) => row.shares[1] },
        { heading: "Low estimate", cell: (row) => row.amounts[0] },
        { heading: "High estimate", cell: (row) => row.amounts[1] },
      ]}
    />
  );
}

function Lines({ request, format }: { request: CapitalRequest; format: Format }) {
  const money = moneyOf(request, format);
  const isGrouped = request.subtotals.length > 1;
  const total = (label: string, { sets, cost }: { sets: number; cost: number }, className?: string) => (
    <tr className={className}>
      <td colSpan={2}>{label}</td>
      <td className="number">{format.whole(sets)}</td>
      <td />
      <td className="number">{money(cost)}</td>
      <td />
    </tr>
  );
  return (
    <table>
      <thead>
        <tr>
          <th scope="col" style={{ width: "24%" }}>
            Set type
          </th>
          {["Owned", "Buy", "Price", "Cost"].map((heading) => (
            <th key={heading} scope="col" className="number">
              {heading}
            </th>
          ))}
          <th scope="col" style={{ width: "45%" }}>
            Reason
          </th>
        </tr>
      </thead>
      {request.subtotals.map((subtotal) => (
        <tbody key={subtotal.specialty}>
          {isGrouped && (
            <tr>
              <th scope="rowgroup" colSpan={6}>
                {subtotal.specialty}
              </th>
            </tr>
          )}
          {subtotal.lines.map(({ name, owned, buy, price, cost, reason }) => (
            <tr key={name}>
              <td>{name}</td>
              <td className="number">{format.whole(owned)}</td>
              <td className="number">{format.whole(buy)}</td>
              <td className="number">{money(price)}</td>
              <td className="number">{money(cost)}</td>
              <td>{reason}</td>
            </tr>
          ))}
          {isGrouped && total("Subtotal", subtotal, "subtotal")}
        </tbody>
      ))}
      <tfoot>{total("Total", request)}</tfoot>
    </table>
  );
}
