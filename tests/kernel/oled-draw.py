# SPDX-License-Identifier: GPL-2.0-only
"""oled-draw.py PICTURE DEVICE [I2C-CLIENT]: show PICTURE with luma.oled, or on a framebuffer."""

import sys

import luma.oled.device
from luma.core.interface.serial import i2c
from PIL import Image

picture = Image.open(sys.argv[1])
if len(sys.argv) == 3:
    with open(sys.argv[2], "wb") as framebuffer:
        framebuffer.write(picture.convert("RGBX").tobytes())
else:
    port, address = sys.argv[3].split("-")
    device = getattr(luma.oled.device, sys.argv[2])(i2c(port=int(port), address=int(address, 16)))
    device.persist = True
    device.display(picture)
