#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the build directory of the debug kernel, building it if need be.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

config=$(realpath "${0%/*}/debug.config")
source=$("${0%/*}/source.sh")

# The VM spends most of its time tracking locks and saving stacks. That code is built for speed,
# and is not itself checked, as lockdep no longer is in later kernels. The locks' own code still is.
tuning=$(for file in lockdep return_address stacktrace trace_preemptirq; do
	echo "CFLAGS_$file.o=-O2 KASAN_SANITIZE_$file.o=n UBSAN_SANITIZE_$file.o=n"
done
printf 'CFLAGS_%s.o=-O2 ' debugobjects gpiolib hrtimer kmemleak slub spinlock spinlock_debug \
	srcutree timekeeping tree update)
dir=$source-debug-$({ grep CONFIG_ "$config" && echo "$tuning"; } | digest)

kmake() {
	logged "$dir/make.log" env -u MAKEFLAGS make -C "$source" O="$dir" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- -j"$(nproc)" "$@"
}

build() {
	say "KERNEL  the debug kernel; this takes some minutes, once"
	kmake tinyconfig
	cat "$config" >>"$dir/.config"
	kmake olddefconfig
	# Kconfig silently drops an option whose dependencies are not met.
	if grep '^CONFIG_' "$config" | grep -vxFf "$dir/.config"; then
		die "these options did not survive"
	fi
	# shellcheck disable=SC2086
	kmake $tuning Image modules
	ln -s arch/arm64/boot/Image "$dir/Image"
	mkdir "$dir/modules"
	# A later build in a copy of this tree needs the same flags.
	echo "$tuning" >"$dir/tuning"
}

cached "$dir" build
echo "$dir"
