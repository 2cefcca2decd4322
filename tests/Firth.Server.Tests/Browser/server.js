// A real `firth serve` with no model and an empty workspace, which can be stopped and started again on its port.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";

export class Server {
  #program;
  #folder;
  #process;
  address;

  constructor(program, folder) {
    [this.#program, this.#folder] = [program, folder];
  }

  async start(...flags) {
    const port = this.address ? new URL(this.address).port : "0";
    this.#process = spawn(this.#program, ["serve", "--workspace", join(this.#folder, "workspace"), "--port", port, ...flags],
      // It starts often and does little, so compiling quickly beats compiling well.
      { stdio: ["ignore", "pipe", "inherit"], env: { ...process.env, DOTNET_TC_QuickJit: "1" } });
    [this.address] = await once(createInterface(this.#process.stdout), "line");
  }

  /** With no time to finish anything. */
  async kill() {
    if (this.#process?.kill("SIGKILL")) await once(this.#process, "exit");
  }

  async post(route, fields) {
    const body = JSON.stringify({ source: "es", target: "en", ...fields });
    const response = await fetch(`${this.address}/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
}
