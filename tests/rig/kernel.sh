#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# kernel.sh headers KERNEL ARCH   print a directory to build modules against
# kernel.sh image KERNEL          print a directory with Image, dtbs/ and modules/
#
# KERNEL is 6.1, 6.12, rt, newest or debug; ARCH is arm64, armhf or amd64.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

what=$1 arch=${3:-arm64}
flavour=$arch
[ "$arch" != armhf ] || flavour=armmp

case $2 in
6.1) suite=bookworm ;;
6.12) suite=bookworm flavour=6.12-$flavour ;;
rt) suite=bookworm flavour=6.12-rt-$flavour ;;
newest) suite=trixie-backports ;;
debug) exec "${0%/*}/debug-kernel.sh" ;;
*) die "no kernel '$2'; choose 6.1, 6.12, rt, newest or debug" ;;
esac

fetch_headers() {
	# shellcheck disable=SC2046
	unpack "$suite" "$arch" "$dir" "$package" \
		$(dependencies "$suite" "$arch" "$package" '^linux-(headers.*common|base-[0-9])')
	# modpost takes a device table's layout from the machine that it was built for.
	tools=$(dpkg --print-architecture)
	[ "$tools-$arch" != amd64-armhf ] || tools=i386
	unpack "$suite" "$tools" "$dir" "$(dependencies "$suite" "$arch" "$package" '^linux-kbuild')"
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$package/Makefile"
	# With vmlinux present, kbuild would want pahole for the modules' BTF.
	rm -f "$dir/usr/src/$package/vmlinux"
}

fetch_image() {
	# Newer kernels are split into several packages.
	# shellcheck disable=SC2046
	unpack "$suite" arm64 "$dir" "$package" $(dependencies "$suite" arm64 "$package" \
		'^linux-(base|binary|modules)-[0-9]' 2>/dev/null || true)
	cd "$dir"
	ln -s "$(find . -name 'vmlinuz*' -type f | head -n 1)" Image
	ln -s "$(dirname "$(find . -name bcm2837-rpi-3-b.dtb | head -n 1)")" dtbs
	ln -s "$(find . -path '*/lib/modules/*' -name kernel -prune)" modules
}

package=$(dependencies "$suite" "$arch" "linux-$what-$flavour" "^linux-$what-[0-9]")
dir=$CACHE/$package
cached "$dir" "fetch_$what"
if [ "$what" = headers ]; then echo "$dir/usr/src/$package"; else echo "$dir"; fi
