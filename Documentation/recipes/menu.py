#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""menu.py LABEL=COMMAND...: choose with the plate's Up and Down, and run with Select."""

import glob
import os
import struct
import subprocess
import sys
from collections.abc import Iterator

EVENT = struct.Struct("llHHi")  # a time, and then type, code and value
EV_KEY, PRESSED = 1, 1
KEY_UP, KEY_DOWN, KEY_SELECT = 103, 108, 353


def show(text: str) -> None:
    with open(os.environ.get("LCD", "/dev/lcd0"), "w", encoding="utf-8") as lcd:
        print("\033[?7l" + text, file=lcd)  # Cut long lines off.


def find_keys() -> str:
    for path in glob.glob("/sys/class/input/event*"):
        with open(f"{path}/device/name", encoding="utf-8") as name:
            if name.read() == "plate-keys\n":
                return f"/dev/input/{os.path.basename(path)}"
    sys.exit("There is no input device called plate-keys.")


def presses(device: str) -> Iterator[int]:
    with open(device, "rb", buffering=0) as events:
        while event := events.read(EVENT.size):
            *_, kind, code, value = EVENT.unpack(event)
            if (kind, value) == (EV_KEY, PRESSED):
                yield code


entries = [word.split("=", 1) for word in sys.argv[1:]]
if not entries or any(len(entry) != 2 for entry in entries):
    sys.exit(__doc__)
keys = find_keys()
chosen = 0
show(f"→{entries[chosen][0]}")
for key in presses(keys):
    chosen = (chosen + (key == KEY_DOWN) - (key == KEY_UP)) % len(entries)
    label, command = entries[chosen]
    answer = subprocess.getoutput(command) if key == KEY_SELECT else ""
    show(f"→{label}\n" + answer.partition("\n")[0])
