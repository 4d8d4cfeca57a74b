"""Prints invented frames in hex, given `kind,count` on standard input; else the kinds. It computes every check."""

import binascii
import functools
import operator
import sys


def xor(data):
    return functools.reduce(operator.xor, data, 0)


def reflected_crc(data, polynomial, start=0):
    crc = start
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (polynomial if crc & 1 else 0)
    return crc


def arc(data):
    return reflected_crc(data, 0xA001)


def kermit(data):
    return reflected_crc(data, 0x8408)


def modbus(data):
    return reflected_crc(data, 0xA001, 0xFFFF)


# The values that the catalogue of CRCs gives.
assert [crc(b"123456789") for crc in (arc, kermit, modbus)] == [0xBB3D, 0x2189, 0x4B37]


def block(text, opener=b"\2", closer=b"\3"):
    return opener + text + closer + bytes([xor(text + closer)])


def transparent(data, check):
    return b"\x10\2" + data.replace(b"\x10", b"\x10\x10") + b"\x10\3" + check


def astm(number, record):
    text = b"%d%s\r\3" % (number % 8, record)
    return b"\2%s%02X\r\n" % (text, sum(text) % 256)


def hl7(n):
    return b"MSH|^~\\&|LAB|X|WARD|X|20300102030405||ORU^R01|%d|P|2.5\rOBX|1|NM|GLU||%d|mg/dL\r" % (n, 7000 + n)


def fix(n):
    body = b"35=D\00149=AA\00156=BB\00134=%d\00155=XYZ\00138=%d\001" % (n, 7000 + n)
    head = b"8=FIX.4.4\0019=%d\001" % len(body)
    return head + body + b"10=%03d\001" % (sum(head + body) % 256)


def dsmr(n):
    text = b"/XYZ5DEMO\r\n\r\n1-3:0.2.8(50)\r\n1-0:1.8.1(%06d.345*kWh)\r\n!" % (7000 + n)
    return text + b"%04X\r\n" % arc(text)


def linky(n, separator):
    def group(label, value):
        text = label + separator + value + separator
        covered = text if separator == b"\t" else text[:-1]
        return b"\n%s%c\r" % (text, sum(covered) % 64 + 32)

    return b"\2" + group(b"ADCO", b"0123456789%02d" % n) + group(b"PAPP", b"%05d" % (7000 + n)) + b"\3"


def nmea(n):
    text = b"GPGGA,1200%02d,1000.000,N,02000.000,W,1,08,1.0,%d.0,M,,M,," % (n, 7000 + n)
    return b"$%s*%02X\r\n" % (text, xor(text))


def modbus_ascii(n):
    data = bytes.fromhex("0203%d0002" % (7000 + n))
    return b":%s%02X\r\n" % (data.hex().upper().encode(), -sum(data) % 256)


def sip2(n):
    text = b"2300120300102    030405AOLIB|AA%d|AC|AD|AY%dAZ" % (7000 + n, n % 10)
    return text + b"%04X\r" % (-sum(text) % 65536)


def acars(n):
    text = b"2.XX-ABC\x15101\2M01AXX0001FUEL %d\3" % (7000 + n)
    sent = bytes(byte | (bin(byte).count("1") % 2 == 0) << 7 for byte in text)
    return b"\1" + sent + kermit(sent).to_bytes(2, "little") + b"\x7f"


def gtin(n):
    digits = b"0200000%06d" % (7000 + n)
    return digits + b"%d" % (-sum(int(chr(digit)) * (3, 1)[at % 2] for at, digit in enumerate(digits[::-1])) % 10)


def marc(n):
    fields = [(b"001", b"%d\x1e" % (7000 + n)), (b"245", b"00\x1faTape\x1fbnotes\x1e")]
    directory, data = b"", b""
    for tag, field in fields:
        directory += b"%s%04d%05d" % (tag, len(field), len(data))
        data += field
    base = 24 + len(directory) + 1
    return b"%05dnam a22%05d   4500%s\x1e%s\x1d" % (base + len(data) + 1, base, directory, data)


def ending_in(check, before, after=b""):
    return lambda n: before(n) + check(before(n)) + after


def data(n):
    return b"\x10\3\xfe%d" % (7000 + n)


def reading(n):
    return b"T%d=%d" % (n * n, 7000 + n)


FRAMES = {
    "iso-1745": lambda n: block(b"07\2PUMP %d" % (7000 + n), opener=b"\1") + b"\6",
    "dle": lambda n: transparent(data(n), arc(data(n) + b"\3").to_bytes(2, "little")),
    "dle zvt": lambda n: transparent(data(n), kermit(data(n) + b"\3").to_bytes(2, "little")),
    "dle df1": lambda n: transparent(data(n), bytes([-sum(data(n)) % 256])),
    "astm": lambda n: astm(n, b"R|%d|^^^GLU|%d|mg/dL" % (n, 7000 + n)) + b"\6",
    "hl7": hl7,
    "hl7 mllp": lambda n: b"\v" + hl7(n) + b"\x1c\r",
    "fix": fix,
    "fix bars": lambda n: b"12:00:%02d in " % n + fix(n).replace(b"\1", b"|") + b"\n",
    "iec-62056-21": lambda n: b"/?!\r\n/XYZ5DEMO\r\n\006050\r\n" + block(b"1.8.0(%d.5*kWh)\r\n!\r\n" % (7000 + n)),
    "dsmr": dsmr,
    "linky": lambda n: linky(n, b" "),
    "linky standard": lambda n: linky(n, b"\t"),
    "nmea": nmea,
    "modbus-ascii": modbus_ascii,
    "sip2": sip2,
    "acars": acars,
    "acars stripped": lambda n: bytes(byte & 0x7F for byte in acars(n)),
    "gs1": lambda n: b"]d201%s10L7\x1d17301231\r\n" % gtin(n),
    "iso-15434": lambda n: b"[)>\x1e05\x1d01%s\x1d10L7\x1e\4" % gtin(n),
    "iso-2709": marc,
    # Checks of no protocol.
    "sum": ending_in(lambda text: b"%02X" % (sum(text) % 256), lambda n: b"\2%s\3" % reading(n), b"\4"),
    "xor in hex": ending_in(lambda text: b"%02X" % xor(text[1:-1]), lambda n: b"\2%s\3" % reading(n), b"\r\n"),
    "after CR": ending_in(lambda text: bytes([-sum(text) % 128]), lambda n: b"\2,1 %06d000100\r" % (7000 + 37 * n)),
    "negated": ending_in(lambda text: b"%04X" % (-sum(text[1:]) % 65536), lambda n: b"~%s" % reading(n), b"\r"),
    "decimal": ending_in(lambda text: b"%03d" % (sum(text[:-1]) % 256), lambda n: b"%s;" % reading(n), b"\n"),
    "modbus crc": ending_in(
        lambda text: modbus(text[1:-1]).to_bytes(2, "little").hex().encode(), lambda n: b"@%s*" % reading(n), b"\r"
    ),
    "xmodem": ending_in(lambda text: binascii.crc_hqx(text, 0).to_bytes(2, "big"), lambda n: b"(" + reading(n), b"\r"),
}

if request := sys.stdin.read():
    name, count = request.rsplit(",", 1)
    print("\n".join(FRAMES[name](n).hex() for n in range(1, int(count) + 1)))
else:
    print("\n".join(FRAMES))
