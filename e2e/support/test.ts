import { test as base, expect } from "@playwright/test";

interface Fixtures {
  /** What went wrong in any page of the test. A test that provokes a fault checks it and empties the list. */
  pageFaults: string[];
}

/** Fails on any console error, uncaught error, or request that leaves the studio's origin. */
export const test = base.extend<Fixtures>({
  pageFaults: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      const home = new URL(baseURL!).host;
      const watchAddress = (address: string) => {
        const { protocol, host } = new URL(address);
        if (/^(http|ws)s?:$/.test(protocol) && host !== home) faults.push(`request to another origin: ${address}`);
      };
      context.on("console", (message) => {
        if (message.type() === "error") faults.push(`console error: ${message.text()} (${message.location().url})`);
      });
      context.on("weberror", (event) => faults.push(`page error: ${event.error().stack || event.error().message}`));
      context.on("request", (request) => watchAddress(request.url()));
      context.on("page", (page) => page.on("websocket", (socket) => watchAddress(socket.url())));
      await use(faults);
      expect(faults, "errors and foreign requests in the page").toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
