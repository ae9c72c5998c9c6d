/** A file for the user to save, with a name to suggest. */
export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}
