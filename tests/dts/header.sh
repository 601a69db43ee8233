#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays for I2C and SPI, as built, on a mock of a Pi's header.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

# on_header KERNEL PARTS BOOT OPTION...
on_header() {
	kernel=$1 parts=$2
	shift 2
	tests/rig/boot.sh "$@" -a build/arm64/glass -a tests/rig/tap.sh -a tests/dts/header-vm.sh \
		"$kernel" "header-vm.sh $parts" || echo "not ok the VM runs to its end on $kernel"
}

# Print an overlay with one empty bus, and a bus for each module that has I2C built in. Each module
# gets the node that its overlay parameter would give it.
modules_on_buses() {
	bus='compatible = "test,lcdsim-i2c"; #address-cells = <1>; #size-cells = <0>;'
	echo "/dts-v1/; /plugin/; &{/sim-backpack} { bare { $bus };"
	sed -n 's/.*{ BUILT_IN([0-9]*, \([^,]*\),.*/\1/p' dts/gpiolcd-i2c.dtso | while read -r module; do
		echo "$module { $bus lcd@3e {"
		od -An -v -tu1 build/overlays/gpiolcd-i2c.dtbo | awk -f tests/rig/dtparam.awk "$module" |
			awk '/^backpack-lcd/ { print $2, "=", $3 ~ /^[0-9]/ ? "<" $3 ">;" : "\"" $3 "\";" }'
		echo '}; };'
	done
	echo '};'
}
modules_on_buses | dtc -q -@ -o "$scratch/modules.dtbo"

for kernel in ${KERNELS:-6.12 6.1 newest}; do
	on_header "$kernel" 'i2c spi' -o build/overlays/gpiolcd-i2c.dtbo \
		-o build/overlays/gpiolcd-spi0.dtbo
	on_header "$kernel" plate -o build/overlays/gpiolcd-plate.dtbo
	on_header "$kernel" by_name -o "$scratch/modules.dtbo"
done

# The nodes of release 1.0's overlay must go on working, as users may have written the same.
release=$(tests/rig/release.sh dcb96eb) || exit
env -u MAKEFLAGS make -s -C "$release" build/overlays/gpiolcd-plate.dtbo >/dev/null
on_header 6.12 plate_on_kernel_drivers -o "$release/build/overlays/gpiolcd-plate.dtbo" \
	-m gpio_keys_polled

# The kernel cannot apply a fragment that targets its own overlay. The dtoverlay command merges
# those first, with their references to the base tree, and drops the symbols.
as_dtoverlay_passes_it() {
	node=$(fdtget "$1" /__symbols__ lcd)
	for fragment in $(fdtget -l "$1" /__local_fixups__); do
		part=/$fragment/__overlay__
		fdtget "$1" "/__local_fixups__/$fragment" target >/dev/null 2>&1 || continue
		properties=$(fdtget -p "$1" "$part" 2>/dev/null) || continue
		for property in $properties; do
			cells=$(fdtget -t x "$1" "$part" "$property")
			# shellcheck disable=SC2086
			fdtput -t x "$1" "$node" "$property" $cells
		done
		references=$(fdtget "$1" /__fixups__ gpio)
		# shellcheck disable=SC2046
		fdtput -t s "$1" /__fixups__ gpio $(echo "$references" | sed "s|$part|$node|g")
		fdtput -r "$1" "/$fragment" "/__local_fixups__/$fragment"
	done
	fdtput -r "$1" /__symbols__
}
echo '/dts-v1/; /plugin/; &spi0 { status = "okay"; };' | dtc -@ -o "$scratch/spi-on.dtbo"
cp build/overlays/gpiolcd-spi0.dtbo "$scratch/live.dtbo"
as_dtoverlay_passes_it "$scratch/live.dtbo"
on_header debug spi_at_run_time -o "$scratch/spi-on.dtbo" -a "$scratch/live.dtbo"
