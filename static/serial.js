// Feeds what arrives at a serial port to an explorer, by the Web Serial specification. It never sends.

/** @type {Record<string, ParityType>} */
const PARITIES = { N: "none", E: "even", O: "odd" };

/** The default of 255 bytes fills in 22 ms at 115200 baud, which one slow frame would overrun. */
const BUFFER_SIZE = 2 ** 20;
/** A port that fails this often with no byte between is given up, since each try returns at once. */
const MOST_FAULTS_IN_A_ROW = 1000;

/** @type {Record<string, string>} */
const FAULTS = {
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
  #faultsInARow = 0;

  /** @param {import("septet-wasm").Widget} widget */
  constructor(widget) {
    this.#widget = widget;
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
        bufferSize: BUFFER_SIZE,
      });
      [this.#port, this.#faultsInARow] = [port, 0];
      this.#widget.setPortOpen(true);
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
    this.#widget.setPortOpen(false);
  }

  /** @param {ReadableStream<Uint8Array>} stream */
  async #read(stream) {
    const reader = (this.#reader = stream.getReader());
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        this.#faultsInARow = 0;
        this.#widget.feed(chunk.value);
      }
      this.#isWanted = false;
    } catch (error) {
      // After any fault but a disconnection, the port offers a new stream.
      const { name, message } = /** @type {Error} */ (error);
      if (name === "NetworkError" || ++this.#faultsInARow > MOST_FAULTS_IN_A_ROW) throw error;
      this.#widget.complain(
        FAULTS[name] ?? `The serial port reported a fault, and reading goes on: ${message}`,
      );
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
