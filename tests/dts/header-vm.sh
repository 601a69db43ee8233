#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# header-vm.sh PART...: inside the VM, the checks of header.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

on="on $(uname -r)"
lcd=/sys/class/gpiolcd/lcd0

# load_for DEVICE...: load each device's driver, as udev does.
load_for() {
	for device; do
		modprobe "$(sed -n 's/^MODALIAS=//p' "/sys/bus/$device/uevent")" || return
	done
	sleep 1
}

# comes_up PANEL DEVICE...: the panel starts, from no loaded driver. PANEL is the one to simulate.
comes_up() {
	rmmod gpiolcd
	[ ! -e /sys/module/gpiolcd ] && glass connect "$1" && shift && load_for "$@"
}

# node_of DEVICE
node_of() {
	echo "/dev/$(ls "/sys/bus/$1/gpiolcd")"
}

# shows DEVICE TRANSPORT
shows() {
	node=$(node_of "$1")
	text=$(printf 'Hello, %s\nsecond row' "$2")
	prints "$2" cat "/sys/class/gpiolcd/${node#/dev/}/transport" &&
		echo "$text" >"$node" && sync "$node" && prints "$text" glass text
}

# pins_are LEVELS: the backlight's pins have these levels, given as a number with red in bit 0.
pins_are() {
	shows_line ", light $1\$" glass count
}

never_logged() {
	lacks "$1" dmesg
}

i2c() {
	check "a backpack's modalias loads the driver $on" \
		comes_up 16x2-backpack-4 i2c/devices/0-0027
	check "gpiolcd-i2c shows text $on" shows i2c/devices/0-0027 i2c
	check "gpiolcd-i2c lights the panel $on" pins_are 1
}

spi() {
	check "an SPI panel's modalias loads the driver $on" \
		comes_up g12864e-second-spi spi/devices/spi7.0
	check "gpiolcd-spi0 shows text $on" shows spi/devices/spi7.0 spi
	check "spidev does not contend for CE0 $on" never_logged 'chipselect 0 already in use'
	check "gpiolcd-spi0 leaves CE1 to spidev $on" \
		prints spi:spidev cat /sys/bus/spi/devices/spi7.1/modalias
}

# color_is COLOUR LEVELS
color_is() {
	echo "$1" >$lcd/color && pins_are "$2"
}

# press BIT: print the code and the value of each key event.
press() {
	timeout 1 cat /dev/input/event0 >"$scratch/events" &
	for held in 0 $((1 << $1)) 0; do
		glass keys $held
		sleep 0.2
	done
	wait
	hexdump -v -e '12/2 "%u " "\n"' "$scratch/events" | awk '$9 == 1 { print $10, $11 }' | xargs
}

# has_colours_and_keys DEVICE TRANSPORT
has_colours_and_keys() {
	check "$name shows text $on" shows "$@"
	check "its light starts white, with all three pins low" pins_are 0
	check "it turns red" color_is '255 0 0' 6
	check "it turns green" color_is '0 255 0' 5
	check "it turns blue" color_is '0 0 255' 3

	modprobe evdev
	check "its Select key is pressed and released" prints '353 1 353 0' press 0
	check "and its Left key" prints '105 1 105 0' press 4
	check "it shows text while its keys are polled" shows "$@" </dev/input/event0
}

plate() {
	name='the plate'
	check "the plate's modalias loads the driver $on" \
		comes_up 16x2-plate-backpack-4 i2c/devices/0-0020
	has_colours_and_keys i2c/devices/0-0020 i2c
}

plate_on_kernel_drivers() {
	name="a node on the kernel's expander driver"
	check "three modaliases load three drivers" comes_up 16x2-plate-backpack-4 \
		platform/devices/plate-lcd platform/devices/plate-keys i2c/devices/0-0020
	has_colours_and_keys platform/devices/plate-lcd gpio
}

adapters=/sys/bus/platform/drivers/lcdsim-i2c

# arrives PANEL LED DEVICE COMMAND...: the command makes the device, whose alias loads the driver.
arrives() {
	panel=$1 led=$2 device=$3
	shift 3
	rmmod gpiolcd && glass connect "$panel" && "$@" && load_for "i2c/devices/$device" &&
		prints "$(cat $lcd/columns)x$(cat $lcd/rows)" echo "${size:-16x2}" &&
		seq -s ' ' 4 >/dev/lcd0 && sync /dev/lcd0 && prints '1 2 3 4' glass text &&
		prints "$led $led $led" glass led
}

# tell FILE TEXT
tell() {
	echo "$2" >"$1"
}

by_name() {
	for adapter in "$adapters"/*:*; do
		tell $adapters/unbind "${adapter##*/}"
	done
	tell $adapters/bind sim-backpack:bare
	bus=/sys/bus/i2c/devices/i2c-0
	while read -r module panel led size; do
		check "$module comes up by its overlay $on" arrives "$panel-backpack-8" "$led" 1-003e \
			tell $adapters/bind "sim-backpack:$module"
		tell $adapters/unbind "sim-backpack:$module"
		check "and by new_device" arrives "$panel-backpack-8" "$led" 0-003e \
			tell $bus/new_device "$module 0x3e"
		tell $bus/delete_device 0x3e
	done <<-END
	st7032 st7032 0
	st7032_5v st7032-5v 0
	aqm0802 st7032-narrow 0 8x2
	aqm1602 st7032 0
	aip31068 aip31068 0
	grove aip31068 0
	grove_rgb aip31068-grovergb 255
	grove_rgb5 aip31068-grovergb5 255
	waveshare aip31068-waveshare 255
	waveshare_rgb aip31068-wavesharergb 255
	dfrobot10 aip31068-dfrobot10 255
	dfrobot11 aip31068-dfrobot11 255
	dfrobot_rgb aip31068-dfrobotrgb 255
	dfrobot_rgb2 aip31068-dfrobotrgb2 255
	END
	for size in 8x2 16x2 16x4 20x2 20x4 40x2; do
		module=$(printf lcd%02d%02d "${size%x*}" "${size#*x}")
		check "$module comes up by new_device $on" arrives $size-backpack-4 0 0-0027 \
			tell $bus/new_device "$module 0x27"
		tell $bus/delete_device 0x27
	done
	check "delete_device takes it away" test ! -e /dev/lcd0
}

# SPI is on already, so spidev has the chip select.
spi_at_run_time() {
	glass connect g12864e-second-spi
	check "gpiolcd-spi0 applies to a running kernel" \
		dd if=/live.dtbo of=/sys/kernel/debug/lcdsim/overlay bs=64k
	check "and shows text there" shows spi/devices/spi7.0 spi
	check "it can be removed" sh -c 'echo remove >/sys/kernel/debug/lcdsim/overlay'
	check "which gives CE0 back" prints spi:spidev cat /sys/bus/spi/devices/spi7.0/modalias
}

modprobe lcdsim
for part; do
	$part
done
