/** What keeping times and cases means, in the same words wherever it is asked or changed. */
export const keptCasesWords = {
  buys: "They let trayplan plan by the hour, count complete cases, and follow a changed card at once.",
  stored:
    "the start and end of each use, its procedure, surgeon, block and site, trayplan's own key for each case, " +
    "and how long each reprocessing took.",
  never: "a case number, or anything of a patient.",
  caution: "A time with its procedure and surgeon can still point to a patient: ask your privacy officer if in doubt.",
};
