#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""radio.py NAME [TITLE]: a web radio for one listener, which plays silence. Prints its address."""

import socket
import sys

# MPEG-1 layer III, 128 kbit/s at 44.1 kHz, with nothing in it
FRAME = b"\xff\xfb\x90\xc4".ljust(417, b"\0")
AUDIO = FRAME * 20
HEAD = (
    "HTTP/1.0 200 OK\r\nContent-Type: audio/mpeg\r\n"
    f"icy-name: {sys.argv[1]}\r\nicy-metaint: {len(AUDIO)}\r\n\r\n"
)

# Between pieces of audio: a count of 16-byte blocks, and those blocks
text = f"StreamTitle='{sys.argv[2]}';".encode() if sys.argv[2:] else b""
blocks = (len(text) + 15) // 16
metadata = bytes([blocks]) + text.ljust(16 * blocks, b"\0")

with socket.create_server(("127.0.0.1", 0)) as server:
    server.settimeout(60)
    print(f"http://127.0.0.1:{server.getsockname()[1]}/live", flush=True)
    with server.accept()[0] as listener:
        listener.recv(4096)
        try:
            listener.sendall(HEAD.encode())
            while True:
                listener.sendall(AUDIO + metadata)
        except ConnectionError:
            pass
