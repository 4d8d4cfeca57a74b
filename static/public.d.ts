// The public interface of dist/septet.js. The sources are checked against it.

export type Format =
  | "text"
  | "names"
  | "escapes"
  | "caret"
  | "hex"
  | "dump"
  | "decimal"
  | "octal"
  | "binary"
  | "positions"
  | "base64";
/** One way to write bytes. The name of a format reads whichever of its family suits the text. */
export type Notation =
  | Format
  | "braces"
  | "less"
  | "caret-decimal"
  | "percent"
  | "xml"
  | "office"
  | "quoted-printable"
  | "syslog"
  | "hex-run"
  | "signed"
  | "python"
  | "c"
  | "csharp"
  | "rust"
  | "javascript"
  | "shell";
export type Protocol =
  | "none"
  | "iso-1745"
  | "dle"
  | "astm"
  | "hl7"
  | "fix"
  | "iec-62056-21"
  | "dsmr"
  | "linky"
  | "nmea"
  | "modbus-ascii"
  | "sip2"
  | "acars"
  | "gs1"
  | "iso-15434"
  | "iso-2709";
export type Switch = boolean | "on" | "off";

/** The same names serve as attributes of the element and as keys of a link. */
export interface Options {
  /** An edition such as `ascii-1968`, or a version's IANA name or alias. Default `ascii-1986`. */
  code?: string;
  format?: Notation | "auto";
  /** What `read` takes off the lines: `auto`, `on`, `off`, or a line of the log with `{}` for its payload. */
  log?: string | boolean;
  /** Makes `write` give a log, and `diagnose` and `messages` read each direction apart. */
  chunks?: Chunk[];
  parity?: "auto" | "none" | "even" | "odd" | "mark" | "space";
  /** Off makes ESC, SO and SI null functions. */
  escapes?: Switch;
  /** With `none`, no byte is taken for a check. */
  protocol?: Protocol | "auto";
  /** A rule from `findCheck`. It takes the place of a protocol. */
  check?: CheckRule | string;
  /** Starts a new line on the device after each record. */
  records?: Switch;
  device?: "printer" | "display" | "model33";
  newline?: "auto" | "lf" | "nl";
  /** The format effectors that also return the carriage, such as `vt ff`. */
  returns?: string;
  columns?: number | string;
  lines?: number | string;
  /** The height of the display's screen, or `auto` to take it from the stream. */
  rows?: number | string;
  /** An interval, or rising positions. */
  tabs?: number | number[] | string;
  vtabs?: number | number[] | string;
  /** Images controls by their symbols. */
  symbols?: Switch;
  glyphs?: "iso2047" | "acronym" | "two-letter" | "picture" | "caret";
  /** Encodes a missing letter as two characters with BS between them. */
  compose?: Switch;
  /** Replaces what the code lacks, in place of throwing. */
  lossy?: Switch;
}

/** What the functions throw, apart from a TypeError for an argument of the wrong type. */
export interface SeptetError extends Error {
  kind: "notation" | "not-in-code" | "parity" | "setting" | "limit" | "edit";
  /** An index into the bytes, or into the string. */
  offset?: number;
  length?: number;
}

/** The bytes of one entry of a log. */
export interface Chunk {
  offset: number;
  length: number;
  direction: "tx" | "rx" | null;
  /** As the log spells it. */
  time: string | null;
}

export interface Reading {
  bytes: Uint8Array;
  /** The family of `notation`. */
  format: Format;
  notation: Notation;
  /** What was assumed or passed over. */
  notes: string[];
  /** They cover the bytes. A text that is no log is one chunk. */
  chunks: Chunk[];
  /** Another notation in which the text makes almost as much sense. */
  rival: Notation | null;
}

export interface Character {
  value: number;
  /** Column/row, such as `4/11`. */
  position: string;
  name: string;
  acronym: string | null;
}

export interface Match extends Character {
  /** The code that has it: the one asked about, unless only another does. */
  code: string;
  /** How the query was read, such as `hexadecimal`. */
  reading: string;
}

export interface Token {
  offset: number;
  length: number;
  kind: string;
  label: string;
}

export interface Finding {
  kind: string;
  severity: "problem" | "notice" | "fine";
  /** The first place. */
  offset: number;
  count: number;
  /** The first 1,000 places. */
  places: number[];
  message: string;
}

export interface Field {
  /** Those of its value. */
  offset: number;
  length: number;
  name: string;
  /** A control is written as `<STX>`, and a byte with no character as `<0xB7>`. */
  value: string;
}

/** Raw bytes are given in hex, and digits as the message writes them. */
export interface Check {
  name: string;
  expected: string;
  found: string;
  ok: boolean;
}

/** A frame, a link control, a part between separators, or a line. */
export interface Message {
  offset: number;
  /** With its check and its line end. */
  length: number;
  label: string;
  /** Its bytes, written as the value of a field is. */
  text: string;
  time: string | null;
  direction: "tx" | "rx" | null;
  check: Check | null;
  /** What else is amiss, each in a sentence. */
  faults: string[];
  /** Those that are not empty. */
  fields: Field[];
}

export interface CheckRule {
  /** As the option and the attribute `check` take it. */
  rule: string;
  description: string;
  /** The different frames that it fits, and all that were weighed. */
  fits: number;
  frames: number;
  /** How often some rule would fit as well if the checks were random. It is below 0.001. */
  chance: number;
}

/** Loads the wasm, from beside this module unless it is given. The element calls it itself. */
export function init(wasm?: BufferSource | Response | Promise<Response>): Promise<void>;
export default init;

/** Reads text in a notation, or in the one it seems to be in. */
export function read(text: string, options?: Options): Reading;
/** Writes text that `read` turns into the same bytes. The default notation is hex. */
export function write(bytes: Uint8Array, options?: Options): string;
export function decode(bytes: Uint8Array, options?: Options): string;
export function encode(text: string, options?: Options): Uint8Array;
/** Every reading of a character, name, number, key or escape, best first. */
export function lookup(query: string | number, options?: Options): Match[];
/** Tokens that cover the bytes exactly. */
export function explain(bytes: Uint8Array, options?: Options): Token[];
/** The page as clean text. */
export function render(bytes: Uint8Array, options?: Options): string;
/** Findings, most important first. */
export function diagnose(bytes: Uint8Array, options?: Options): Finding[];
/** The messages, by the protocol that is given or that the bytes show. */
export function messages(bytes: Uint8Array, options?: Options): { protocol: Protocol; messages: Message[] };
/** The rules that explain the checks of some whole frames, best and simplest first; none if chance would. */
export function findCheck(frames: Uint8Array[]): CheckRule[];
/** A whole frame with its check made right. */
export function applyCheck(frame: Uint8Array, rule: CheckRule | string): Uint8Array;
/** The code table as a document. */
export function table(kind: "svg" | "csv" | "json" | "html", options?: Options): string;

export interface SeptetExplorer extends HTMLElement {
  /** A copy of the stream. Setting it replaces the stream. */
  bytes: Uint8Array;
  /** The whole state as a URL fragment, without `#`. Setting it restores that state. */
  link: string;
  /** Names the present stream in the undo history of this element. */
  readonly revision: number;
  /** Whether the stream has changes that are in neither a saved file nor `link`. */
  readonly unsaved: boolean;
  /** As setting `link`, but the stream comes from the undo history if that still has the `revision`. */
  restore(link: string, revision?: number): void;
  /** Starts the explorer, wherever it is in the page. Settles when it has started, or has failed to load. */
  readonly ready: Promise<void>;
  /** Appends bytes to the stream. */
  feed(bytes: Uint8Array): void;
  /** Takes back the last change to the stream, or makes it again. With none to take, nothing happens. */
  undo(): void;
  redo(): void;
  /** The present value of a setting. Attributes do not follow what the user does. */
  setting(name: string): string;
}

declare global {
  interface HTMLElementTagNameMap {
    "septet-explorer": SeptetExplorer;
  }
  interface HTMLElementEventMap {
    /** `offset` is that of the chosen byte, if a byte was chosen. */
    "septet-select": CustomEvent<Character & { offset: number | null }>;
    /** `changed` names the settings that changed, and `bytes` if the stream did. */
    "septet-change": CustomEvent<{ changed: string[] }>;
  }
}
