export { Chart, type ChartLine, type ChartProps } from "./Chart.tsx";
export { Confirm } from "./Confirm.tsx";
export { CountChoice } from "./CountChoice.tsx";
export { DataTable, type Column } from "./DataTable.tsx";
export { EmptyState } from "./EmptyState.tsx";
export { ExportButton } from "./ExportButton.tsx";
export { FormDialog } from "./FormDialog.tsx";
export {
  CountInput,
  DayInput,
  DecimalInput,
  MoneyInput,
  PercentInput,
  TargetInput,
  TimeInput,
  type NumberFieldProps,
} from "./inputs.tsx";
export { keptCasesWords } from "./kept-cases.ts";
export { Lead, Verdict } from "./Lead.tsx";
export { Floating, Loaded, Working } from "./Loaded.tsx";
export { NoLog } from "./NoLog.tsx";
export { FlashWarning, Notice, Notices } from "./Notice.tsx";
export { isVendors, ownershipLabels, OwnershipSelect } from "./OwnershipSelect.tsx";
export { Page } from "./Page.tsx";
export { PairsProgress } from "./PairsProgress.tsx";
export { PlanInputs, PlanWarnings } from "./PlanDoubts.tsx";
export { ruled } from "./readings.ts";
export { RowButton } from "./RowButton.tsx";
export { SampleButtons } from "./SampleButtons.tsx";
export { Card, Columns, Section } from "./Section.tsx";
export { usualTarget } from "./set-type-form.ts";
export { SetTypeInput, setTypeNumbers, type SetTypeNumber } from "./SetTypeInput.tsx";
export { SetTypeForm } from "./SetTypeForm.tsx";
export type { Sort } from "./sorting.ts";
export { Stat, Stats } from "./Stat.tsx";
export { StatusBadge } from "./StatusBadge.tsx";
export type { TurnaroundChoice } from "./turnaround-choice.ts";
export { TurnaroundEditor, TurnaroundFigures } from "./TurnaroundEditor.tsx";
export { fieldsAreValid, TypedInput } from "./TypedInput.tsx";
export { useDialog } from "./useDialog.ts";
export { WeekdaysInput } from "./WeekdaysInput.tsx";
