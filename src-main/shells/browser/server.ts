import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { PackedReply } from "../../../src-shared/contract/bridge.ts";
import * as wire from "../../../src-shared/contract/wire.ts";
import type { ServiceHost } from "../host/service-host.ts";
import { securityHeaders, type RendererFiles } from "../renderer-files.ts";
import { admittedPath } from "./guard.ts";
import { runningCalls } from "./running-calls.ts";

export interface BrowserShell {
  /** Includes the token. */
  url: string;
  close: () => Promise<void>;
}

/** Closes the connection too, so that a body that was turned away is not read. */
function turnAway(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { ...securityHeaders, "Content-Type": "text/plain; charset=utf-8", Connection: "close" });
  response.end(`${message}\n`);
}

function sendReply(response: ServerResponse, reply: PackedReply | null): void {
  response.writeHead(reply ? 200 : wire.stillRunning, {
    ...securityHeaders,
    "Content-Type": "application/octet-stream",
  });
  response.end(reply && "ok" in reply ? wire.encodeReply(reply) : reply);
}

function streamEvents(response: ServerResponse, host: ServiceHost): void {
  response.writeHead(200, { ...securityHeaders, "Content-Type": "text/event-stream" });
  response.write("retry: 2000\n\n");
  const stop = host.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`));
  response.on("close", stop);
}

/** Serves the renderer and the contract to a browser on this machine, behind a token that is new at each start. */
export async function serveBrowserShell(host: ServiceHost, files: RendererFiles): Promise<BrowserShell> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const address = new URL(`http://127.0.0.1:${port}/${randomBytes(24).toString("hex")}/`);
  const calls = runningCalls(host);

  function sendFile(path: string, response: ServerResponse): void {
    const file = files(path);
    if (file) response.writeHead(200, { ...securityHeaders, "Content-Type": file.type }).end(file.bytes);
    else turnAway(response, 404, "There is no such page.");
  }

  async function answerPost(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { head, body } = wire.decodeMessage(await buffer(request));
    const { ticket, callId, name } = head;
    const isCall = typeof name === "string" && (path === wire.routes.call || path === wire.routeOf(name));
    if (isCall && wire.isCallId(ticket) && wire.isCallId(callId)) {
      sendReply(response, await calls.start(ticket, callId, name, body));
    } else if (path === wire.routes.reply && wire.isCallId(ticket)) {
      sendReply(response, await calls.collect(ticket));
    } else if (path === wire.routes.cancel && wire.isCallId(callId)) {
      host.cancel(callId);
      sendReply(response, wire.packReply({ ok: true, value: null }));
    } else {
      turnAway(response, 400, "The request could not be read.");
    }
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = admittedPath(request, address);
    // Node reads no more than the stated length, so checking it bounds the body.
    const length = request.headers["content-length"];
    if (path === null) turnAway(response, 403, "Open the address that trayplan printed when it started.");
    else if (request.method === "GET" && path === wire.routes.events) streamEvents(response, host);
    else if (request.method === "GET") sendFile(path, response);
    else if (request.method !== "POST") turnAway(response, 405, "The method is not allowed.");
    else if (length === undefined) turnAway(response, 411, "The request must state its length.");
    else if (Number(length) > wire.mostBytesOn(path)) turnAway(response, 413, "The request is too large.");
    else await answerPost(path, request, response);
  }

  server.on("request", (request, response) => {
    respond(request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else turnAway(response, 400, "The request could not be read.");
    });
  });
  // A browser that reuses a connection just as it is closed sees a failed call.
  server.keepAliveTimeout = 0;

  return {
    url: address.href,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
