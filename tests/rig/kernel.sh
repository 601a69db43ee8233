#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# kernel.sh headers KERNEL ARCH   print a directory to build modules against
# kernel.sh image KERNEL [ARCH]   print a directory with Image, dtbs/ and modules/
#
# KERNEL is 6.1, 6.12, rt, newest, debug or built-in; ARCH is arm64, armhf or amd64.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

what=$1 kernel=$2 arch=${3:-arm64}
flavour=$arch
[ "$arch" != armhf ] || flavour=armmp

case $kernel in
6.1 | 6.12) suite=bookworm series=$kernel. ;;
rt) suite=bookworm series=6.12. flavour=rt-$flavour ;;
newest) suite=trixie-backports series='' ;;
debug) exec "${0%/*}/debug-kernel.sh" ;;
# tests/kernel/in-tree.sh builds this kernel.
built-in) echo "$PWD/build/in-tree/built-in" && exit ;;
*) die "no kernel '$kernel'; choose 6.1, 6.12, rt, newest or debug" ;;
esac

# Debian's modpost knows the device tables' layout only for the machine that runs
# it, and misreads a 32-bit module's. So build one against the 32-bit headers.
rebuild_modpost() {
	source=linux-source-$kernel
	unpack "$suite" "$arch" "$dir/source" "$source"
	xz -T0 -dc "$dir/source/usr/src/$source.tar.xz" |
		tar -x -C "$dir/source" --strip-components=1 --wildcards --no-wildcards-match-slash \
			'*/scripts' '*/include/linux'
	say "BUILD   modpost for $kernel on $arch"
	logged "$dir/modpost.log" env -u MAKEFLAGS make -C "$dir/usr/src/$package" \
		M="$dir/source/scripts/mod" HOST_EXTRACFLAGS="-I$dir/source/scripts/include" \
		ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- CC=arm-linux-gnueabihf-gcc
	cp "$dir/source/scripts/mod/modpost" "$dir/usr/src/$package/scripts/mod"
	rm -r "$dir/source"
}

fetch_headers() {
	# shellcheck disable=SC2046
	unpack "$suite" "$arch" "$dir" "$package" \
		$(dependencies "$suite" "$arch" "$package" '^linux-(headers.*common|base-[0-9])')
	kbuild=$(dependencies "$suite" "$arch" "$package" '^linux-kbuild')
	unpack "$suite" "$(dpkg --print-architecture)" "$dir" "$kbuild"
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$package/Makefile"
	# With vmlinux present, kbuild would want pahole for the modules' BTF.
	rm -f "$dir/usr/src/$package/vmlinux"
	[ "$arch" != armhf ] || rebuild_modpost
}

fetch_image() {
	if exists "linux-modules-$release"; then
		# Newer kernels are split, and have no linux-image until they are signed.
		set -- "linux-base-$release" "linux-binary-unsigned-$release" "linux-modules-$release"
	elif exists "$package"; then
		set -- "$package"
	else
		set -- "$package-unsigned"
	fi
	unpack "$suite" "$arch" "$dir" "$@"
	cd "$dir"
	ln -s "$(find . -name 'vmlinuz*' -type f | head -n 1)" Image
	ln -s "$(dirname "$(find . -name bcm2837-rpi-3-b.dtb | head -n 1)")" dtbs
	ln -s "$(find . -path '*/lib/modules/*' -name kernel -prune)" modules
}

# names PREFIX: the packages whose names begin so, oldest first
names() {
	private_apt "$suite" "$arch" apt-cache pkgnames "$1" | sort -V
}

exists() {
	names "$1" | grep -qxF "$1"
}

# Avoid the meta-packages: until a new kernel is signed, they name headers that have gone.
headers=$(names "linux-headers-$series" | grep -E "[-+](deb)?[0-9]+-$flavour\$" | tail -n 1)
[ -n "$headers" ] || die "$suite has no headers for kernel $kernel on $arch"
release=${headers#linux-headers-}
package=linux-$what-$release
dir=$CACHE/$package
[ "$what-$arch" != headers-armhf ] || dir=$dir-modpost
cached "$dir" "fetch_$what"
if [ "$what" = headers ]; then echo "$dir/usr/src/$package"; else echo "$dir"; fi
