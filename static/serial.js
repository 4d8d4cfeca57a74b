// Feeds what arrives at a serial port to an explorer, by the Web Serial specification. It never sends.

/** @type {Record<string, ParityType>} */
const PARITIES = { N: "none", E: "even", O: "odd" };

/** After these the port offers a new stream. After any other it is gone. @type {Record<string, string>} */
const PASSING_FAULTS = {
  BreakError: "The line went into a break.",
  BufferOverrunError: "Bytes came faster than they were read, and some were lost.",
  FramingError: "A byte had no stop bit. Check the baud rate and the framing.",
  ParityError: "A byte failed the port’s parity check. Connect as 8N1 to see the parity bits.",
};

export class SerialLink {
  #widget;
  /** @type {SerialPort | undefined} */
  #port;
  /** @type {ReadableStreamDefaultReader<Uint8Array> | undefined} */
  #reader;
  #isWanted = false;

  /** @param {import("septet-wasm").Widget} widget */
  constructor(widget) {
    this.#widget = widget;
  }

  get isOpen() {
    return this.#port !== undefined;
  }

  /**
   * Asks the user for a port, and reads it until it is closed or lost.
   * @param {number} baudRate
   * @param {string} framing data bits, parity and stop bits, such as `7E1`
   */
  async open(baudRate, [dataBits, parity, stopBits]) {
    if (this.#isWanted) return;
    this.#isWanted = true;
    try {
      const port = await navigator.serial.requestPort();
      await port.open({
        baudRate,
        dataBits: dataBits === "7" ? 7 : 8,
        parity: PARITIES[parity],
        stopBits: stopBits === "2" ? 2 : 1,
      });
      this.#port = port;
      this.#widget.redraw();
      while (port.readable && this.#isWanted) await this.#read(port.readable);
    } catch (error) {
      // NotFoundError means that the user chose no port.
      const { name, message } = /** @type {Error} */ (error);
      if (name !== "NotFoundError") {
        this.#widget.complain(
          `The serial port ${this.#port ? "was lost" : "could not be opened"}: ${message}`,
        );
      }
    }
    // A port that has been unplugged cannot be closed.
    await this.#port?.close().catch(() => {});
    [this.#port, this.#isWanted] = [undefined, false];
    this.#widget.redraw();
  }

  /** @param {ReadableStream<Uint8Array>} stream */
  async #read(stream) {
    const reader = (this.#reader = stream.getReader());
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
        this.#widget.feed(chunk.value);
      this.#isWanted = false;
    } catch (error) {
      const fault = PASSING_FAULTS[/** @type {Error} */ (error).name];
      if (!fault) throw error;
      this.#widget.complain(fault);
    } finally {
      reader.releaseLock();
      this.#reader = undefined;
    }
  }

  close() {
    this.#isWanted = false;
    this.#reader?.cancel().catch(() => {});
  }
}
