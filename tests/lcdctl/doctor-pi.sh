#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the emulated Pi: pins that the real SPI, I2C, I2S and serial drivers take.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

with_rs_on() {
	lcdctl --panel 16x2 --pins "rs=$1,e=16,d4=22,d5=23,d6=24,d7=25" doctor
}

check "a bus that is off has no pin of the driver's" fails 0 'Nothing is wrong' lcdctl doctor
check "nor one of lcdctl's" fails 0 'Nothing is wrong' with_rs_on 10

insmod /spi-bcm2835.ko
# QEMU may lack the controller itself, so whether that panel answers is not asked.
blames_no_pin() {
	lcdctl doctor >"$scratch/said"
	[ $? -le 1 ] && grep -q 'a panel at /dev/lcd1' "$scratch/said" && ! grep GPIO "$scratch/said"
}
check "SPI is no fault for a panel on it" blames_no_pin
insmod /i2c-bcm2835.ko
check "I2C takes a pin from a bound panel" fails 1 'rs-gpios: GPIO 3 belongs to the I2C bus 3f804000.i2c.
  Remedy: If nothing needs that I2C bus, put dtparam=i2c_arm=off' lcdctl doctor
check "SPI has a data pin" fails 1 'rs: GPIO 10 belongs to the SPI bus 3f204000.spi.
  Remedy: If nothing needs that SPI bus, put dtparam=spi=off' with_rs_on 10
check "SPI holds a chip select" fails 1 'rs: GPIO 8 is held by spi0 CS0.
  Remedy: If nothing needs that SPI bus, put dtparam=spi=off' with_rs_on 8
check "another holder is not taken for a bus" fails 1 'rs: GPIO 21 is held by enable.
  Remedy: Move the wire' with_rs_on 21
check "a free pin is no bus's" fails 0 'Nothing is wrong' with_rs_on 12
check "the serial port" fails 1 'rs: GPIO 14 belongs to the serial port' with_rs_on 14
check "a position on the header" fails 1 'rs: the header has no GPIO 37.
  Remedy: If that is a position, give its GPIO, 26.' with_rs_on 37
modprobe bcm2835-dma
modprobe snd-soc-bcm2835-i2s
check "a sound card takes a default pin from a bound panel" \
	fails 1 'enable-gpios: GPIO 21 belongs to the I2S sound card 3f203000.i2s.' lcdctl doctor

mkdir -p /boot/firmware
printf '[pi4]\ndtoverlay=gpiolcd\n' >/boot/firmware/config.txt
check "the board is known by its device tree" \
	fails 1 'under [pi4], which this Raspberry Pi 3 Model B skips' lcdctl --device /dev/lcd7 doctor
