#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# boot.sh [-3 | -b DTB] [-o OVERLAY]... [-a PATH]... [-m MODULE]... [-q ARGUMENTS] KERNEL COMMAND
#
# Boot KERNEL in QEMU, with no network, and run a shell command there. Its
# output and exit status become ours, unless the kernel complains or the VM
# stalls: see console.sh. The modules must have been built.
#
#   -3            be a 32-bit machine, with the armhf build of KERNEL
#   -b DTB        be a Raspberry Pi 3B with this device tree, not the virt board
#   -o OVERLAY    apply this to a mock of a Pi's header, in place of the rig's panels
#   -m MODULE     have this one of the kernel's modules at hand
#   -a PATH       put this file or directory into the VM's root directory
#   -q ARGUMENTS  more for QEMU
#   -i            give the command our terminal
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"
# shellcheck source=tests/rig/console.sh
. "${0%/*}/console.sh"

rig=${0%/*} pi_dtb='' qemu_arguments='' interactive=false
nodes=panels.dtsi overlays='' kernel_modules='evdev fixed ledtrig-timer spi-gpio'
arch=arm64 triplet=aarch64-linux-gnu emulator=qemu-system-aarch64 cpu=cortex-a53
scratch=$(mktemp -d)
root=$scratch/root
trap '[ -z "${qemu:-}" ] || kill "$qemu"; rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
mkdir -p "$root/bin" "$root/lib"

while getopts 3a:b:im:o:q: option; do
	case $option in
	3) arch=armhf triplet=arm-linux-gnueabihf emulator=qemu-system-arm cpu=cortex-a7 ;;
	a) cp -RL "$OPTARG" "$root" ;;
	b) pi_dtb=$OPTARG ;;
	i) interactive=true && touch "$root/interactive" ;;
	m) kernel_modules="$kernel_modules $OPTARG" ;;
	o) nodes=header.dtsi overlays="$overlays $OPTARG" ;;
	q) qemu_arguments=$OPTARG ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
kernel=$1 command=$2
image=$("$rig/kernel.sh" image "$kernel" $arch)
stage=build/modules/$kernel-$arch
PATH=$PATH:/usr/sbin:/sbin

# add_module NAME: the kernel's own module and those it needs, unless built in.
add_module() {
	find "$image/modules/" -name "$(echo "$1" | sed 's/[-_]/[-_]/g').ko*" |
		while read -r file; do
			xz -dcf "$file" >"$modules/$1.ko"
			add_dependencies "$modules/$1.ko"
		done
}

add_dependencies() {
	modinfo -F depends "$1" | tr , '\n' | grep . | while read -r name; do
		[ -e "$modules/$name.ko" ] || add_module "$name"
	done
}

# The shared libraries that the programs in the root directory need
add_libraries() {
	while wanted=$(find "$root" -maxdepth 2 -type f -exec readelf -d {} + 2>/dev/null |
		sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | sort -u |
		while read -r name; do [ -e "$root/lib/$name" ] || echo "$name"; done | grep .); do
		libraries=${libraries:-$("$rig/userland.sh" libraries $arch)}
		for name in $wanted; do
			cp "$(find "$libraries" -name "$name" | head -n 1)" "$root/lib"
		done
	done
}

add_modules() {
	release=$(modinfo -F vermagic "$stage/gpiolcd.ko" | cut -d' ' -f1)
	modules=$root/lib/modules/$release
	mkdir -p "$modules"
	find "$stage" -name '*.ko' -exec cp -t "$modules" {} +
	for module in "$modules"/*.ko; do
		$triplet-strip --strip-debug "$module"
		add_dependencies "$module"
	done
	for name in $kernel_modules; do
		add_module "$name"
	done
	depmod -b "$root" "$release" 2>/dev/null
}

fill_root() {
	[ "$kernel" = built-in ] || add_modules
	cp "$("$rig/userland.sh" busybox $arch)/usr/bin/busybox" "$root/bin"
	add_libraries
	cp "$rig/init" "$root"
	[ ! -t 1 ] || stty size <&3 >"$root/terminal"
}

# make_initramfs COMMAND
make_initramfs() {
	printf '%s\n' "$1" >"$root/command"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$scratch/initramfs"
}

make_virt_dtb() {
	$emulator "$@" -nic none -display none -M dumpdtb="$scratch/virt.dtb" 2>/dev/null
	{
		dtc -q -I dtb -O dts "$scratch/virt.dtb"
		cpp -P -nostdinc -undef -x assembler-with-cpp "$rig/$nodes"
	} | dtc -q -@ -o "$scratch/board.dtb"
	for overlay in $overlays; do
		fdtoverlay -i "$scratch/board.dtb" -o "$scratch/board.dtb" "$overlay"
	done
}

fill_root 3>&1
make_initramfs "$command"
if [ -n "$pi_dtb" ]; then
	cp "$pi_dtb" "$scratch/board.dtb"
	# If each CPU has its own thread, the parked ones slow the boot to minutes. The first
	# UART belongs to Bluetooth.
	set -- -M raspi3b -accel tcg,thread=single -serial null
	console=ttyS1
else
	# One instruction takes one nanosecond and sleeping takes no real time,
	# unless a person is to watch.
	set -- -M virt -cpu $cpu -m 512M -icount "shift=0,sleep=$interactive"
	# Without LPAE, a kernel cannot reach devices above 4 GiB.
	[ $arch != armhf ] || set -- "$@" -M highmem=off
	[ "$kernel" != debug ] || set -- "$@" -smp 2
	make_virt_dtb "$@"
	console=ttyAMA0
fi

# New kernels put a proxy before each line that several nodes name, as ours do.
# The console stays off the first frame buffer, as on a Pi, where the panel's is the second.
# A warning, a lock-up or a deadlock ends the run at once, and the panic prints the log.
options="loglevel=1 log_buf_len=4M nokaslr suspend.pm_test_delay=0 sysrq_always_enabled
	initcall_blacklist=gpio_shared_init fbcon=map:1 panic=-1 panic_print=0x20
	panic_on_warn=1 softlockup_panic=1 sysctl.kernel.hung_task_panic=1"

# shellcheck disable=SC2086
set -- $emulator "$@" $qemu_arguments -nic none -display none -no-reboot \
	-chardev stdio,id=console -serial chardev:console -kernel "$image/Image" \
	-dtb "$scratch/board.dtb" -initrd "$scratch/initramfs" \
	-append "console=$console $(echo $options | xargs)"

if $interactive; then
	"$@" -monitor none
	exit
fi

run_watched "$scratch/run" "$@"
if [ -e "$scratch/run/stall" ]; then
	# Debian ships no System.map, but a second boot has its symbols at the same addresses.
	stalled_cpus "$scratch/run" >"$root/cpus"
	cp "$rig/name-addresses.sh" "$root"
	make_initramfs 'name-addresses.sh </cpus'
	VM_SILENCE=60 run_watched "$scratch/lookup" "$@"
	grep -q ^CPU "$scratch/lookup/console" || cat "$root/cpus"
	die "the VM $(cat "$scratch/run/stall")"
fi
judge_run "$scratch/run"
