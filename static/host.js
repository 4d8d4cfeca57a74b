// One mounting of an explorer, and the browser services that its Rust side calls (src/web/store.rs).

import { readFile } from "./file.js";
import { SerialLink } from "./serial.js";
import { followTheme } from "./theme.js";

/** @typedef {import("septet-wasm").Widget} Widget */

/** The single-file build is a classic script, which has no `import.meta`. */
const LOADER = import.meta.url ?? /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src;

export class Host {
  #element;
  #root;
  #widget;
  #serial;
  #toast = document.createElement("div");
  #stop = new AbortController();
  #reading = new AbortController();
  /** @type {string | undefined} */
  #pasted;
  /** @type {AudioContext | undefined} */
  #audio;

  /**
   * @param {HTMLElement} element
   * @param {ShadowRoot} root
   * @param {Widget} widget
   */
  constructor(element, root, widget) {
    this.#element = element;
    this.#root = root;
    this.#widget = widget;
    this.#serial = new SerialLink(widget);
    // yew leaves listeners on its mount point for good, so each mounting gets a new one.
    const mount = document.createElement("div");
    mount.className = "mount";
    this.#toast.className = "toast";
    this.#toast.setAttribute("role", "status");
    root.replaceChildren(mount, this.#toast);
    followTheme(element, mount, this.#stop.signal);
    this.#listen(mount);
    widget.mount(mount, this);
  }

  /** @param {HTMLElement} mount */
  #listen(mount) {
    const { signal } = this.#stop;
    let drawnSizes = "";
    // Only the scrollers draw by their size. Drawing from inside the observer would change what it reports.
    const followSize = () => {
      const scrollers = [...mount.querySelectorAll(".strip, .sheet")];
      const sizes = scrollers.map((scroller) => [scroller.clientWidth, scroller.clientHeight]).join();
      if (sizes !== drawnSizes) requestAnimationFrame(() => this.#widget.redraw());
      drawnSizes = sizes;
    };
    const resizing = new ResizeObserver(followSize);
    resizing.observe(mount);
    // A page may size a scroller by the window, which need not change the size of the whole.
    addEventListener("resize", followSize, { signal });
    signal.addEventListener("abort", () => resizing.disconnect());

    // A text box rewrites CR, so the clipboard's own text is kept for the input event that follows.
    mount.addEventListener("paste", (event) => (this.#pasted = event.clipboardData?.getData("text/plain")), {
      signal,
    });
    mount.addEventListener("keyup", () => (this.#pasted = undefined), { signal });
    mount.addEventListener(
      "change",
      ({ target }) => {
        if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
        this.#open(target.files[0]);
        target.value = "";
      },
      { signal },
    );
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      mount.addEventListener(
        type,
        (event) => {
          if (
            !event.dataTransfer?.types.includes("Files") ||
            !mount.querySelector(".panel:is(.stream, .device)")
          )
            return;
          event.preventDefault();
          mount.classList.toggle("dropping", type === "dragover");
          if (type === "drop" && event.dataTransfer.files.length) this.#open(event.dataTransfer.files[0]);
        },
        { signal },
      );
    }
  }

  /** @param {File} file */
  #open(file) {
    this.#reading.abort();
    this.#reading = new AbortController();
    readFile(file, this.#widget, this.#reading.signal);
  }

  dispose() {
    this.#stop.abort();
    this.#reading.abort();
    this.#widget.endFile();
    this.#serial.close();
    this.#audio?.close();
    this.#widget.unmount();
    this.#root.replaceChildren(document.createElement("slot"));
  }

  /** @param {string} names */
  changed(names) {
    const changed = names.split(" ");
    /** @type {(type: string, detail: unknown) => void} */
    const emit = (type, detail) => {
      this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    };
    if (changed.includes("select") || changed.includes("range"))
      emit("septet-select", this.#widget.selection());
    emit("septet-change", { changed });
  }

  /** @param {string} text */
  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      this.#toast.textContent = text.length <= 16 ? `Copied ${text}` : "Copied";
      this.#toast.animate({ opacity: [1, 1, 1, 0] }, 1800);
    } catch {
      this.#widget.complain("The browser does not let this page copy. Select the text and copy it yourself.");
    }
  }

  /**
   * @param {string} name
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  download(name, bytes) {
    const link = Object.assign(document.createElement("a"), {
      download: name,
      href: URL.createObjectURL(new Blob([bytes])),
    });
    link.click();
    URL.revokeObjectURL(link.href);
  }

  beep() {
    const audio = (this.#audio ??= new AudioContext());
    const tone = new OscillatorNode(audio, { frequency: 1568 });
    const volume = new GainNode(audio, { gain: 0.15 });
    volume.gain.setTargetAtTime(0, audio.currentTime, 0.08);
    tone.connect(volume).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + 0.4);
  }

  takePasted() {
    const pasted = this.#pasted;
    this.#pasted = undefined;
    return pasted;
  }

  get loaderUrl() {
    return new URL("septet.js", LOADER || location.href).href;
  }

  get siteUrl() {
    return new URL(".", this.loaderUrl).href;
  }

  get isPortOpen() {
    return navigator.serial && this.#serial.isOpen;
  }

  togglePort() {
    /** @type {(name: string) => string} */
    const value = (name) =>
      /** @type {HTMLSelectElement} */ (this.#root.querySelector(`[name=${name}]`)).value;
    if (this.#serial.isOpen) this.#serial.close();
    else this.#serial.open(Number(value("Baud")), value("Framing"));
  }
}
