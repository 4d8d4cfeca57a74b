// Reads a file in pieces, so that its first screen shows at once and no task is long.

const PIECE = 2 ** 20;

/**
 * @param {File} file
 * @param {import("septet-wasm").Widget} widget
 * @param {AbortSignal} signal
 */
export async function readFile(file, widget, signal) {
  widget.endFile();
  widget.beginFile(file.name, file.size);
  // The widget stops loading when the file is refused, cancelled or replaced.
  const isWanted = () => !signal.aborted && widget.isLoading();
  try {
    for (let offset = 0; offset < file.size && isWanted(); offset += PIECE) {
      const piece = await file.slice(offset, offset + PIECE).arrayBuffer();
      if (isWanted()) widget.feed(new Uint8Array(piece));
    }
  } catch (error) {
    widget.complain(`${file.name} could not be read: ${error instanceof Error ? error.message : error}`);
  }
  if (isWanted()) widget.endFile();
}
