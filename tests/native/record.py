"""Runs a program on a terminal of its own, and prints what it wrote there, in hex.

The input is JSON: the command, the terminal's type and size, a file for the program, and steps. A step is the text
to wait for and the keys to press then.
"""
import fcntl, json, os, pty, select, struct, sys, tempfile, termios

job = json.load(sys.stdin)
with tempfile.TemporaryDirectory() as folder:
    with open(f"{folder}/text", "w") as file:
        file.write(job["text"])
    child, terminal = pty.fork()
    if child == 0:
        fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", job["rows"], job["columns"], 0, 0))
        os.chdir(folder)
        settings = {"TERM": job["term"], "HOME": folder, "PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8"}
        os.execvpe("sh", ["sh", "-c", job["command"]], settings)

    def read():
        assert select.select([terminal], [], [], 60)[0], f"the program is stuck after {written[-300:]}"
        try:
            return os.read(terminal, 65536)
        except OSError:
            return b""

    written, start = b"", 0
    for awaited, keys in job["steps"]:
        while awaited.encode() not in written[start:]:
            more = read()
            assert more, f"the program ended before {awaited}"
            written += more
        start = len(written)
        os.write(terminal, keys.encode())
    while more := read():
        written += more
    os.waitpid(child, 0)
print(written.hex())
