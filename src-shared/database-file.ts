/** The name of the user's database in the data folder. */
export const databaseFile = "trayplan.sqlite";
