#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays for I2C and SPI, as built, on a mock of a Pi's header.
set -u

# on_header KERNEL PARTS BOOT OPTION...
on_header() {
	kernel=$1 parts=$2
	shift 2
	tests/rig/boot.sh "$@" -a build/arm64/glass -a tests/rig/tap.sh -a tests/dts/header-vm.sh \
		"$kernel" "header-vm.sh $parts" || echo "not ok the VM runs to its end on $kernel"
}

for kernel in ${KERNELS:-6.12 6.1 newest}; do
	on_header "$kernel" 'i2c spi' -o build/overlays/gpiolcd-i2c.dtbo \
		-o build/overlays/gpiolcd-spi0.dtbo
done
on_header 6.12 plate -o build/overlays/gpiolcd-plate.dtbo -m gpio_keys_polled -m evdev
