#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# modules.sh KERNEL ARCH DIR [MAKE ARGUMENTS...]
#
# Build the modules in DIR of the checkout (. is the driver) for one kernel,
# under build/modules/KERNEL-ARCH. A warning is a failure.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

kernel=$1 arch=$2 dir=$3
shift 3
headers=$("${0%/*}/kernel.sh" headers "$kernel" "$arch")
stage=$PWD/build/modules/${STAGE:-$kernel-$arch}

case $arch in
arm64) set -- ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CC=aarch64-linux-gnu-gcc "$@" ;;
armhf) set -- ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- CC=arm-linux-gnueabihf-gcc "$@" ;;
amd64) set -- ARCH=x86 CROSS_COMPILE=x86_64-linux-gnu- CC=x86_64-linux-gnu-gcc "$@" ;;
esac

# kbuild leaves its objects beside the sources, so each kernel gets links to them.
mkdir -p "$stage"
exec 7>"$stage/lock"
flock 7
find Kbuild kernel tools/sim tests/lcdsim -type f ! -name '*.mod.c' \
	\( -name Kbuild -o -name '*.[ch]' -o -name '*.txt' -o -name '*.awk' \) -print |
	while read -r file; do
		[ -L "$stage/$file" ] || {
			mkdir -p "$(dirname "$stage/$file")"
			ln -sf "$PWD/$file" "$stage/$file"
		}
	done
if [ "$dir" = peers ]; then
	mkdir -p "$stage/peers"
	from=$("${0%/*}/source.sh")/drivers/auxdisplay
	ln -sf "$from"/charlcd.[ch] "$from"/hd44780*.[ch] "$from"/../gpio/gpio-pcf857x.c \
		"$from"/../pinctrl/pinctrl-mcp23s08.[ch] "$from"/../pinctrl/pinctrl-mcp23s08_i2c.c \
		"$from"/../gpu/drm/solomon/ssd130x.[ch] "$from"/../gpu/drm/solomon/ssd130x-i2c.c \
		"$stage/peers"
	printf 'obj-m += %s.o\n' charlcd gpio-pcf857x hd44780 hd44780_common pinctrl-mcp23s08 \
		pinctrl-mcp23s08_i2c ssd130x ssd130x-i2c >"$stage/peers/Kbuild"
fi

set -- make -s -C "$headers" M="$(realpath "$stage/$dir")" "$@" modules
[ "$kernel" != newest ] || set -- "${0%/*}/chroot.sh" "$@"
say "MODULES $dir for $kernel on $arch"
logged "$stage/make.log" env -u MAKEFLAGS "$@"
if grep -E '(warning|error|WARNING):' "$stage/make.log" |
	grep -Ev '(compiler|pahole version) differs' >&2; then
	die "the build for $kernel on $arch is not clean; see $stage/make.log"
fi
