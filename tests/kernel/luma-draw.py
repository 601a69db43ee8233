# SPDX-License-Identifier: GPL-2.0-only
"""luma-draw.py DEVICE CHIP-SELECT PICTURE: have luma.lcd show it on the simulator."""

import glob
import sys

import gpiod
import luma.lcd.device
from gpiod.line import Direction, Value
from luma.core.interface.serial import spi
from PIL import Image, ImageChops

A0, RESET, LIGHT = 8, 13, 15


class Lines:
    """As much of RPi.GPIO as luma uses, on the simulator's lines"""

    OUT, LOW, HIGH = Direction.OUTPUT, Value.INACTIVE, Value.ACTIVE

    def __init__(self):
        chips = map(gpiod.Chip, glob.glob("/dev/gpiochip*"))
        self.chip = next(chip for chip in chips if chip.get_info().label == "sim")
        self.requests = {}

    def setup(self, pin, direction):
        self.requests[pin] = self.chip.request_lines({pin: gpiod.LineSettings(direction)})

    def output(self, pin, level):
        self.requests[pin].set_value(pin, level)


lines = Lines()
# luma leaves the timing of the reset to its user.
bus = spi(gpio=lines, port=7, device=int(sys.argv[2]), gpio_DC=A0, gpio_RST=RESET,
          reset_hold_time=0.002, reset_release_time=0.006)
device = getattr(luma.lcd.device, sys.argv[1])(bus, gpio=lines, gpio_LIGHT=LIGHT)
device.persist = True
# Its white is a lit dot.
device.display(ImageChops.invert(Image.open(sys.argv[3])))
