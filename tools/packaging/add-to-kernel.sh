#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# add-to-kernel.sh LINUX: copy the driver into the kernel source tree LINUX, as
# drivers/auxdisplay/gpiolcd. A copy that is there already is replaced.
set -eu

top=$(dirname "$0")/../..
drivers=${1:-}/drivers/auxdisplay

# Kernel headers have this Makefile too, but none of the sources.
if [ $# -ne 1 ] || [ ! -e "$drivers/charlcd.c" ]; then
	echo "usage: $0 LINUX, where LINUX is the top directory of a kernel's source" >&2
	exit 2
fi

# add_line FILE LINE
add_line() {
	grep -qxF "$2" "$1" || printf '%s\n' "$2" >>"$1"
}

rm -rf "$drivers/gpiolcd"
(cd "$top" && find Kbuild kernel -type f ! -name '*.mod.c' \( -name Kbuild -o -name Kconfig \
	-o -name '*.[ch]' -o -name '*.txt' -o -name '*.awk' \)) | while read -r file; do
	install -D -p -m 644 "$top/$file" "$drivers/gpiolcd/$file"
done
add_line "$drivers/Kconfig" 'source "drivers/auxdisplay/gpiolcd/kernel/Kconfig"'
# shellcheck disable=SC2016
add_line "$drivers/Makefile" 'obj-$(CONFIG_GPIOLCD) += gpiolcd/'
echo "Added. Enable CONFIG_GPIOLIB, CONFIG_NEW_LEDS, CONFIG_LEDS_CLASS and CONFIG_GPIOLCD."
