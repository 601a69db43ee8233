#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The modules build without a warning for each kernel and each architecture.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

PATH=$PATH:/usr/sbin:/sbin

# processors PATH: print the processors that the programs at or under PATH are built for.
processors() {
	find -H "$1" -type f -perm -u+x -exec readelf -h {} + 2>/dev/null |
		sed -n 's/^ *Machine: *//p' | sort -u
}

# Many an x86-64 machine cannot run i386 programs, and few can run ARM ones.
tools_are_native() {
	headers=$(tests/rig/kernel.sh headers "$1" "$2") && native=$(processors /bin/sh) &&
		[ -n "$native" ] && prints "$native" processors "${headers%/usr/src/*}"
}

for port in 6.1-arm64 6.12-arm64 newest-arm64 6.1-armhf 6.12-armhf 6.12-amd64 newest-amd64; do
	check "the modules build for $port" tests/rig/modules.sh "${port%-*}" "${port#*-}" . W=1
	check "the tools for $port are built for this machine" \
		tools_are_native "${port%-*}" "${port#*-}"
done

# aliases PORT: print the aliases of all the driver's modules.
aliases() {
	modinfo -F alias "build/modules/$1"/*.ko
}

# A modpost that mistakes the layout of a device table gives wrong aliases, or none.
aliases_are_right() {
	compatibles=$(sed -n '/^  compatible:/,/^$/s/^ *- \([^ ]*\).*/\1/p' \
		Documentation/devicetree/bindings/*/*.yaml | sort -u)
	[ -n "$compatibles" ] &&
		same "$compatibles" "$(aliases "$1-armhf" | sed -n 's/^of:N\*T\*C\([^*]*\)$/\1/p' |
			sort -u)" &&
		prints "$(aliases "$1-arm64")" aliases "$1-armhf"
}
for kernel in 6.1 6.12; do
	check "$kernel-armhf has the aliases of the bindings, and the same ones as arm64" \
		aliases_are_right $kernel
done

without_drm() {
	STAGE=no-drm tests/rig/modules.sh 6.12 arm64 . CONFIG_DRM_KMS_HELPER= &&
		grep 'leaving out gpiolcd-drm' build/modules/no-drm/make.log &&
		prints gpiolcd.ko sh -c 'cd build/modules/no-drm && echo *.ko'
}
check "without DRM, gpiolcd-drm is left out with a message" without_drm

# Cross-build as the manual says, but with Debian's libraries in a sysroot. The sysroot lacks
# the packages that only static linking needs.
cross_builds_lcdctl() {
	sysroot=$(tests/rig/userland.sh libraries) && cp -R Makefile kernel tools "$scratch" &&
		cp "$sysroot"/usr/lib/aarch64-linux-gnu/pkgconfig/*.pc "$scratch" &&
		sed -i /^Requires.private/d "$scratch"/*.pc &&
		PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$scratch \
		env -u MAKEFLAGS make -C "$scratch" build/lcdctl CC=aarch64-linux-gnu-gcc CFLAGS= \
			LDFLAGS=-Wl,--allow-shlib-undefined &&
		prints AArch64 processors "$scratch/build/lcdctl"
}
check "lcdctl cross-builds" cross_builds_lcdctl

module_info() {
	modinfo -F "$1" "build/modules/6.12-arm64/$2.ko"
}
check "gpiolcd does not depend on DRM" prints led-class-multicolor module_info depends gpiolcd
check "no SPI name matches a node of mainline's ssd130x or st7920" \
	lacks '^spi:\(ssd13\|sh1106\|st7920\)' module_info alias gpiolcd
check "nothing makes gpiolcd-drm load by itself" prints '' module_info alias gpiolcd-drm

# Mainline is removing these symbols.
lacks_doomed_symbols() {
	lacks 'devm_gpiod_unhinge\|drm_atomic_helper_\(crtc\|connector\)_reset' \
		nm -u build/modules/newest-arm64/gpiolcd.ko build/modules/newest-arm64/gpiolcd-drm.ko
}
check "on the newest kernel, the modules use DRM's new helpers and no unhinge" lacks_doomed_symbols

check "only the compat header asks for the kernel's version" prints kernel/compat.h \
	grep -rlE 'LINUX_VERSION|KERNEL_BEFORE|KERNEL_VERSION' --include='*.[ch]' --include=Kbuild \
	Kbuild kernel tools
