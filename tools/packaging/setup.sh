#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "make install", the Debian package and the kernel hook share.
#
# setup copy-overlays     copy the overlays beside this script to the boot partition,
#                         and to where flash-kernel looks for them
# setup remove-overlays   take them away again
# setup udev              apply the udev rules to the devices that exist already
# setup kernel-is-wider   succeed on a 32-bit system with a 64-bit kernel
# setup advise            say what is left for the user to do
set -eu

root=${DESTDIR:-}
overlays=$(dirname "$0")/overlays
device_tree=/sys/firmware/devicetree/base
# Ubuntu's flash-kernel fills new/ after every hook has run, and new/ then replaces current/.
# It takes the kernel's own overlays, and those that it finds here.
flash_kernel=$root/etc/flash-kernel/dtbs/overlays

# Where there is a /boot/firmware, /boot holds only placeholders and links into it.
boot=$root/boot
for sign in config.txt overlays current; do
	[ ! -e "$root/boot/firmware/$sign" ] || boot=$root/boot/firmware
done

# setting NAME: print every value that config.txt gives NAME, in any section.
setting() {
	[ ! -r "$boot/config.txt" ] ||
		sed -n "s/^[[:space:]]*$1=\([^[:space:]]*\).*/\1/p" "$boot/config.txt"
}

# What the firmware may put before an overlay's name, for the directories that exist.
prefixes() {
	{ printf '%s\n' '' current/ new/ old/ && setting os_prefix; } | while read -r os; do
		{ echo overlays/ && setting overlay_prefix; } | while read -r overlay; do
			case $overlay in
			/*) prefix=$boot$overlay ;;
			*) prefix=$boot/${os#/}$overlay ;;
			esac
			[ ! -d "${prefix%/*}" ] || printf '%s\n' "$prefix"
		done
	done | sort -u
}

# each_overlay COMMAND: run it with every overlay, and every place for that overlay.
each_overlay() {
	{ [ ! -d "$flash_kernel" ] || echo "$flash_kernel/"; prefixes; } | while read -r prefix; do
		for file in "$overlays"/*.dtbo; do
			"$1" "$file" "$prefix${file##*/}"
		done
	done
}

# A full partition must not leave half an overlay for the firmware to load.
copy() {
	cmp -s "$1" "$2" || { cp "$1" "$2.new" && mv "$2.new" "$2"; } || {
		rm -f "$2.new" || true
		echo "gpiolcd: cannot write $2; put that right, then run: sudo $0 copy-overlays" >&2
		exit 1
	}
}

remove() {
	rm -f "$2"
}

headers_package() {
	case $1 in
	*-rpi-*) echo "linux-headers-rpi-${1##*-rpi-}" ;;
	*+) echo raspberrypi-kernel-headers ;;
	*) echo "linux-headers-$1" ;;
	esac
}

# A 64-bit kernel calls itself armv8l to a program that asks for a 32-bit machine.
kernel_is_wider_than_system() {
	case $(uname -m)/$(getconf LONG_BIT) in
	aarch64/32 | armv8l/32) ;;
	*) return 1 ;;
	esac
}

# The Pi 5 has no 32-bit kernel, and newer releases have dropped the Pi 4's.
has_32_bit_kernel() {
	if grep -qs bcm2711 $device_tree/compatible; then
		flavour=7l
	elif grep -qsE 'bcm(2710|2837)' $device_tree/compatible; then
		flavour=7
	else
		return 1
	fi
	# A kernel image may be left over from a removed package, and does not boot without modules.
	[ -e "$boot/kernel$flavour.img" ] &&
		printf '%s\n' /lib/modules/*/kernel | grep -qE -- "-v$flavour\+?/kernel"
}

advise_wider_kernel() {
	echo "The driver is NOT built: this system is 32-bit, and its kernel, $1, is 64-bit."
	echo "Do not install that kernel's headers: apt may remove system packages for them."
	echo "Do one of these instead:"
	echo "  - Install the 64-bit OS."
	if has_32_bit_kernel; then
		echo "  - Boot the 32-bit kernel: add arm_64bit=0 to $boot/config.txt,"
		[ -z "$(setting kernel)" ] || echo "    take its kernel= line out,"
		echo "    reboot, and run: $0 advise"
	fi
	echo "  - Use lcdctl, which needs no driver and no dtoverlay line: man lcdctl"
}

advise_module() {
	kernel=$(uname -r) missing=
	command -v dkms >/dev/null || missing=" dkms"
	if [ ! -e "/lib/modules/$kernel/build/Makefile" ]; then
		if kernel_is_wider_than_system; then
			advise_wider_kernel "$kernel"
			return
		fi
		missing="$missing $(headers_package "$kernel")"
	fi
	[ -n "$missing" ] || return 0

	echo "The driver is NOT built for the running kernel, $kernel. It needs:"
	echo "    sudo apt install$missing"
	case $missing in
	" dkms"*) echo "Then run 'sudo make install' again." ;;
	*) echo "DKMS then builds it. If those headers are for a newer kernel, boot that one." ;;
	esac
}

advise_overlay() {
	if [ -z "$(prefixes)" ]; then
		echo "There is no overlays directory in $boot, so the overlays are only in"
		echo "$overlays. If this is a Raspberry Pi, run:"
		echo "    sudo mkdir $boot/overlays && sudo $0 copy-overlays"
	fi

	# Mainline's tree for the Pi 5 has other labels than Raspberry Pi's.
	name=gpiolcd symbols=$device_tree/__symbols__
	[ ! -e $symbols/rp1_gpio ] || [ -e $symbols/gpio ] || name=gpiolcd-rp1

	echo "Next, follow README.md to test your display and to find its line for config.txt."
	echo "Only for a 16x2 LCD on GPIO pins, add this line to $boot/config.txt and reboot:"
	echo "    dtoverlay=$name"
	custom=/etc/default/raspi-firmware-custom
	! grep -qsF $custom "$boot/config.txt" ||
		echo "config.txt is generated: to keep the line, add it to $custom too."
}

case ${1:-} in
copy-overlays)
	[ ! -d "$root/usr/share/flash-kernel" ] || mkdir -p "$flash_kernel"
	each_overlay copy
	;;
remove-overlays)
	each_overlay remove
	rmdir "$flash_kernel" 2>/dev/null || true
	;;
udev)
	# There is no udev to talk to in a chroot.
	[ -e /run/udev/control ] || exit 0
	udevadm control --reload
	udevadm trigger --subsystem-match=gpio
	udevadm trigger --subsystem-match=gpiolcd
	udevadm trigger --subsystem-match=leds --sysname-match='lcd*:backlight'
	;;
kernel-is-wider) kernel_is_wider_than_system ;;
advise)
	advise_overlay
	echo "To use the panel without sudo, join group gpio: sudo usermod -aG gpio \$USER"
	advise_module
	;;
*)
	echo "usage: $0 copy-overlays | remove-overlays | udev | kernel-is-wider | advise" >&2
	exit 2
	;;
esac
