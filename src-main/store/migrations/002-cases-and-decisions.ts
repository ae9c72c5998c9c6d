export const casesAndDecisions = `
  ALTER TABLE set_types ADD COLUMN turnaround TEXT;
  ALTER TABLE set_types ADD COLUMN ownership TEXT;
  ALTER TABLE set_types ADD COLUMN loan_fee REAL;
`;
