// Prints as many free loopback ports as it is asked for.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";

const listeners = Array.from({ length: Number(process.argv[2]) }, () => createServer().listen(0, "127.0.0.1"));
await Promise.all(listeners.map((listener) => once(listener, "listening")));
const ports = listeners.map((listener) => {
  const address = listener.address();
  assert(address && typeof address === "object");
  listener.close();
  return address.port;
});
console.log(ports.join(" "));
