# SPDX-License-Identifier: GPL-2.0-only
"""luma-lines.py I2C-CLIENT: have luma.oled show each line of standard input on an SSD1306."""

import sys

from luma.core.interface.serial import i2c
from luma.core.render import canvas
from luma.oled.device import ssd1306

port, address = sys.argv[1].split("-")
device = ssd1306(i2c(port=int(port), address=int(address, 16)))
for line in sys.stdin:
    with canvas(device) as drawing:
        drawing.text((0, 0), line.rstrip(), fill="white")
