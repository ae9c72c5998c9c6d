import { notifications } from "@mantine/notifications";

/** A passing word that something was done. */
export function notifyDone(message: string): void {
  notifications.show({ message, color: "green", role: "status" });
}

/** Stays until it is dismissed, so that it cannot be missed. The same message is not shown twice. */
export function notifyProblem(message: string, title = "That did not work"): void {
  notifications.show({ id: message, title, message, color: "red", autoClose: false });
}
