import { once } from "node:events";
import net from "node:net";

/** Returns `port` if it can be listened on, and rejects if not. Port 0 asks for any free port. */
export async function freePort(port: number = 0, host: string = "127.0.0.1"): Promise<number> {
  const probe = net.createServer().listen(port, host);
  await once(probe, "listening");
  const address = probe.address() as net.AddressInfo;
  await once(probe.close(), "close");
  return address.port;
}
