import { app, protocol, type Session } from "electron";
import { securityHeaders, type RendererFiles } from "../renderer-files.ts";

const scheme = "trayplan";
export const pageUrl = `${scheme}://app/`;

/** The app's one page, on whichever screen. */
export const isOwnPage = (url: string): boolean => url.split("#", 1)[0] === pageUrl;

/** Must run before the app is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme, privileges: { standard: true, secure: true, codeCache: true } }]);
  // Chromium makes some requests outside any page, such as its search for a proxy. These leave it nowhere to send them.
  app.commandLine.appendSwitch("no-proxy-server");
  app.commandLine.appendSwitch("host-resolver-rules", "MAP * ~NOTFOUND");

  app.on("web-contents-created", (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
    contents.on("will-attach-webview", (event) => event.preventDefault());
    // The page may reload itself. This also stops a file that is dropped beside its target from replacing the app.
    contents.on("will-navigate", (event) => {
      if (!isOwnPage(event.url)) event.preventDefault();
    });
  });
}

/** Writing text to the clipboard is all that the page may ask for. */
const isPermitted = (permission: string) => permission === "clipboard-sanitized-write";

const isLocal = (url: string) =>
  [pageUrl, `blob:${pageUrl}`, "data:", "devtools://"].some((own) => url.startsWith(own));

export function lockDownSession(session: Session, files: RendererFiles): void {
  session.protocol.handle(scheme, ({ url, method }) => {
    const file = method === "GET" && url.startsWith(pageUrl) ? files(new URL(url).pathname.slice(1)) : null;
    if (!file) return new Response(null, { status: 404, headers: securityHeaders });
    return new Response(file.bytes, { headers: { ...securityHeaders, "Content-Type": file.type } });
  });
  session.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !isLocal(url) }));
  session.setPermissionRequestHandler((_contents, permission, decide) => decide(isPermitted(permission)));
  session.setPermissionCheckHandler((_contents, permission) => isPermitted(permission));
  session.setDevicePermissionHandler(() => false);
  session.on("will-download", (event) => event.preventDefault());
  // A spellchecker that is off still downloads a dictionary for each language that it has.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}
