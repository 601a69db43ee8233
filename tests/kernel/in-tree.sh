#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver inside a kernel's tree: built in, and in the smallest kernels that Kconfig allows.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

debug=$(tests/rig/debug-kernel.sh) && linux=$(tests/rig/source.sh) || exit
drivers=$linux/drivers/auxdisplay
builds=$PWD/build/in-tree

# In a copy of the source, every object of the debug kernel would be out of date. So the
# driver goes into the cached source itself, for as long as this suite runs.
exec 6>"$linux.in-tree.lock"
flock 6
take_driver_out() {
	sed -i /gpiolcd/d "$drivers/Kconfig" "$drivers/Makefile"
	rm -rf "$drivers/gpiolcd" "$scratch"
}
trap take_driver_out EXIT
trap 'exit 130' INT TERM

# kmake BUILD ARGUMENT...: a warning is a failure.
kmake() {
	build=$builds/$1
	shift
	# shellcheck disable=SC2046
	env -u MAKEFLAGS make -s -C "$linux" O="$build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		-j"$(nproc)" $(cat "$build/tuning" 2>/dev/null) "$@" >"$scratch/log" 2>&1 &&
		! grep -i warning "$scratch/log" || ! tail -n 40 "$scratch/log"
}

# configure BUILD OPTION=VALUE...
configure() {
	name=$1
	shift
	for setting; do
		"$linux/scripts/config" --file "$builds/$name/.config" \
			--set-val "${setting%=*}" "${setting#*=}"
	done
	kmake "$name" olddefconfig
}

# options BUILD OPTION...: print the options' values
options() {
	config=$builds/$1/.config
	shift
	for option; do
		sed -n "s/^CONFIG_$option=//p" "$config" | grep . || echo n
	done | xargs
}

check "a directory that has no kernel is refused" fails 2 "a kernel's source" \
	tools/packaging/add-to-kernel.sh "$scratch"
added_twice() {
	tools/packaging/add-to-kernel.sh "$linux" && tools/packaging/add-to-kernel.sh "$linux" &&
		prints 1 grep -c gpiolcd "$drivers/Kconfig" && prints 1 grep -c gpiolcd "$drivers/Makefile"
}
check "the driver goes into a tree, and once only" added_twice

# The smallest kernels

links() {
	configure tiny "$@" && prints y options tiny GPIOLCD && kmake tiny vmlinux &&
		shows_line ' gpiolcd_probe$' nm "$builds/tiny/vmlinux"
}

mkdir -p "$builds/tiny"
kmake tiny tinyconfig
configure tiny GPIOLCD=y
check "it cannot be chosen without what it depends on" prints n options tiny GPIOLCD
check "it links into a kernel that has no more than that" \
	links GPIOLIB=y NEW_LEDS=y LEDS_CLASS=y GPIOLCD=y
check "and so no I2C, SPI, input, PWM, DRM, regulators or sysfs" prints 'n n n n n n n' \
	options tiny I2C SPI INPUT PWM DRM REGULATOR SYSFS
check "and into one with I2C but no input" links I2C=y
for bus in I2C INPUT; do
	configure tiny MODULES=y I2C=y GPIOLCD=y $bus=m
	check "it can only be a module if $bus is one" prints m options tiny GPIOLCD
done

# The debug kernel, with the driver and the simulator built in

builds_in() {
	cp -a "$debug" "$builds/built-in" &&
		cp -Rp --parents tests/lcdsim tools/sim "$drivers/gpiolcd" &&
		echo 'obj-y += tests/lcdsim/' >>"$drivers/gpiolcd/Kbuild" &&
		configure built-in GPIOLCD=y GPIOLCD_DRM=y &&
		prints 'y y' options built-in GPIOLCD GPIOLCD_DRM && kmake built-in Image
}
rm -rf "$builds/built-in"
check "the debug kernel builds with CONFIG_GPIOLCD=y" builds_in

cp build/overlays/gpiolcd-i2c.dtbo "$scratch/greeting.dtbo"
node=$(fdtget "$scratch/greeting.dtbo" /__symbols__ lcd)
fdtput -t s "$scratch/greeting.dtbo" "$node" linux,startup-message 'Built in'
tests/rig/boot.sh -o "$scratch/greeting.dtbo" -o build/overlays/gpiolcd-spi0.dtbo \
	-a build/arm64/glass -a build/arm64/lcdctl2 -a tests/rig/tap.sh -a tests/kernel/in-tree-vm.sh \
	built-in in-tree-vm.sh || echo "not ok the VM runs to its end"
