/** Runs one task at a time. A new one aborts the one before, whose requests the server then stops working on. */
export class Latest {
  #controller;

  /** Calls task(signal) after the delay, and onError if it fails for any reason but being replaced. */
  async run(task, onError, delay = 0) {
    this.abort();
    const { signal } = (this.#controller = new AbortController());
    try {
      if (delay > 0) await new Promise(resolve => setTimeout(resolve, delay));
      signal.throwIfAborted();
      await task(signal);
    } catch (error) {
      if (!signal.aborted) onError(error);
    }
  }

  abort() {
    this.#controller?.abort();
  }
}

/** How long a pause in typing is, in milliseconds. */
export const typingPause = 180;
