#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make install and make uninstall. Each test builds on the ones before it.
set -eu
# shellcheck source=tests/packaging/lib.sh
. tests/packaging/lib.sh
# Some commands are meant to fail.
set +e

setup=/usr/local/share/gpiolcd/setup
stage="$scratch/staged here"

without_pictures() {
	set -- "$(pkg-config --path gdk-pixbuf-2.0)" "$scratch/plain"
	mv "$1" "$scratch" && make -j"$(nproc)" install DESTDIR="$2" &&
		mv "$scratch/${1##*/}" "$1" && draws_hello "$2/usr/local/bin/lcdctl" &&
		fails 1 'pictures need gdk-pixbuf' "$2/usr/local/bin/lcdctl" --sim c162 --png - clear
}
check "a clone builds and installs without gdk-pixbuf" without_pictures
check "and builds the helper once that is there" make -j"$(nproc)"

# DESTDIR and PREFIX

staged() {
	mkdir "$scratch/bin" && stub "$scratch/bin/dkms" && stub "$scratch/bin/groupadd" &&
		mkdir -p /run/udev && touch /run/udev/control &&
		(umask 077 && PATH=$scratch/bin:$PATH \
			make install DESTDIR="$stage" PREFIX=/opt/lcd) &&
		rm /run/udev/control && same '' "$(cat "$scratch/calls")" && nothing_is_left
}
check "DESTDIR runs no commands, and writes nothing outside itself" staged
check "PREFIX moves only what may move" same "\
755 etc/kernel/postinst.d/zz-gpiolcd
755 etc/kernel/postrm.d/zz-gpiolcd
755 opt/lcd/bin/lcdctl
755 opt/lcd/libexec/gpiolcd/lcd-picture
644 opt/lcd/share/bash-completion/completions/lcdctl
644 opt/lcd/share/doc/lcdctl/COPYING
644 opt/lcd/share/doc/lcdctl/README.md
644 opt/lcd/share/doc/lcdctl/examples/lcdctl.conf
644 opt/lcd/share/gpiolcd/overlays/gpiolcd.dtbo
755 opt/lcd/share/gpiolcd/setup
644 opt/lcd/share/man/man1/lcdctl.1
644 usr/lib/tmpfiles.d/lcdctl.conf
755 usr/lib/udev/gpiolcd-node
755 usr/lib/udev/gpiolcd-permissions
644 usr/lib/udev/rules.d/55-lcdctl.rules
644 usr/lib/udev/rules.d/60-gpiolcd.rules
644 usr/share/terminfo/g/gpiolcd
644 usr/src/gpiolcd-$version/Kbuild
755 usr/src/gpiolcd-$version/dkms-helper
644 usr/src/gpiolcd-$version/dkms.conf" "$(find "$stage" -path '*/src/*/kernel' -prune -o \
	-name Documentation -prune -o -type f ! -name 'gpiolcd-*.dtbo' -printf '%m %P\n' | sort -k2)"
check "the manual is installed" has_manual "$stage/opt/lcd/share/doc/lcdctl"
check "the hook knows PREFIX, and not DESTDIR" \
	grep "='/opt/lcd/share/gpiolcd/setup'" "$stage/etc/kernel/postinst.d/zz-gpiolcd"

# lands CONFIG.TXT DIRECTORY [START OF THE NAME]
lands() {
	rm -rf "${stage:?}/boot" && mkdir -p "$stage$2" "$stage${1%%:*}" &&
		printf '%b\n' "${1#*:}" >"$stage${1%%:*}/config.txt" &&
		DESTDIR=$stage "$stage/opt/lcd/share/gpiolcd/setup" copy-overlays &&
		has_overlays "$stage$2/${3:-}"
}
check "overlays go to /boot/overlays" lands /boot: /boot/overlays
check "overlays go to current/overlays" lands $boot: $boot/current/overlays
check "overlays follow os_prefix" lands "$boot:os_prefix=test/\r" $boot/test/overlays
check "overlays follow overlay_prefix" lands "$boot:overlay_prefix=dt/my-" $boot/dt my-

unstaged() {
	make uninstall DESTDIR="$stage" PREFIX=/opt/lcd &&
		prints "$stage$boot/config.txt" find "$stage" ! -type d
}
check "uninstall honours DESTDIR and PREFIX" unstaged

# What is missing, and what is in the way

check "a user is told to use sudo" fails 2 'sudo make install' \
	setpriv --reuid=nobody make -o all install

unpacked_release_survives() {
	mkdir "/usr/src/gpiolcd-$version" && fails 2 'move that directory' make install &&
		make uninstall && rmdir "/usr/src/gpiolcd-$version"
}
check "a release unpacked in /usr/src is not taken for DKMS's copy" unpacked_release_survives

mv /usr/sbin/dkms $boot "$scratch"
check "without dkms and headers, it names both" \
	says 'apt install dkms linux-headers-rpi-v8' make install
check "and lcdctl is installed all the same" draws_hello lcdctl
check "without an overlays directory, it says so and goes on" \
	says 'no overlays directory in /boot, so the overlays are only in' make install
mv "$scratch/dkms" /usr/sbin
mv "$scratch/firmware" /boot

while read -r running package; do
	echo "$running" >"$scratch/running"
	check "$running needs $package" says "apt install $package" $setup advise
done <<END
6.12.47+rpt-rpi-2712 linux-headers-rpi-2712
6.1.0-rpi7-rpi-v7l linux-headers-rpi-v7l
6.6.51+rpt-rpi-v7 linux-headers-rpi-v7
6.6.51+rpt-rpi-v6 linux-headers-rpi-v6
6.1.21-v8+ raspberrypi-kernel-headers
6.1.0-18-rpi linux-headers-6.1.0-18-rpi
6.12.48+deb13-arm64 linux-headers-6.12.48+deb13-arm64
END

# A 32-bit system with a 64-bit kernel

# board SOC: what the device tree says of it
board() {
	mkdir -p /sys/firmware/devicetree/base
	printf 'raspberrypi,board\0brcm,%s\0' "$1" >/sys/firmware/devicetree/base/compatible
}

echo 6.12.47+rpt-rpi-v8 >"$scratch/running"
board bcm2711
touch $boot/kernel7.img
mkdir -p /lib/modules/6.12.47+rpt-rpi-v7/kernel
check "a 32-bit system is given the ways out, and no headers" gives_ways_out no make install
touch $boot/kernel7l.img
check "a Pi 4 is not offered a 32-bit kernel without modules" gives_ways_out no $setup advise
mkdir -p /lib/modules/6.12.47+rpt-rpi-v7l/kernel
check "but is offered a whole one" gives_ways_out yes $setup advise
board bcm2712
check "a Pi 5 never is" gives_ways_out no $setup advise
board bcm2837
check "a Pi 3 is offered its own" gives_ways_out yes $setup advise
rm $boot/kernel7.img
check "and not the Pi 4's" gives_ways_out no $setup advise
check "a 64-bit system is still told its headers" \
	says 'apt install linux-headers-rpi-v8' on_machine aarch64 64 $setup advise
echo 6.12.47+rpt-rpi-v7 >"$scratch/running"
check "and so is a 32-bit one with a 32-bit kernel" \
	says 'apt install linux-headers-rpi-v7' on_machine armv7l 32 $setup advise
rm -r $boot/kernel7l.img /lib/modules/6.12.47+rpt-rpi-v7*

# The line to add

check "it names config.txt" says "to $boot/config.txt and reboot:" make install
symbols=/sys/firmware/devicetree/base/__symbols__
mkdir -p $symbols && touch $symbols/rp1_gpio
check "mainline's Pi 5 gets the rp1 overlay" says dtoverlay=gpiolcd-rp1 $setup advise
touch $symbols/gpio
check "Raspberry Pi's Pi 5 gets the usual one" says dtoverlay=gpiolcd $setup advise

# DKMS

# lists_drm yes|no HAS-DRM.C CONFIG
lists_drm() {
	dir=$(mktemp -d -p "$scratch") && mkdir "$dir/kernel" && cp tools/packaging/dkms.conf "$dir"
	[ "$2" = no ] || touch "$dir/kernel/drm.c"
	printf '%b\n' "$3" >"$dir/.config"
	modules=gpiolcd
	[ "$1" = no ] || modules="gpiolcd gpiolcd-drm"
	# shellcheck disable=SC2016
	prints "$modules" env kernel_source_dir="$dir" \
		bash -c '. "$0/dkms.conf"; echo "${BUILT_MODULE_NAME[@]}"' "$dir"
}
shmem=CONFIG_DRM_GEM_SHMEM_HELPER kms=CONFIG_DRM_KMS_HELPER
check "gpiolcd-drm is listed with its source and both helpers" lists_drm yes yes "$shmem=m\n$kms=y"
check "but not without its source" lists_drm no no "$shmem=m\n$kms=y"
check "nor without the shmem helper" lists_drm no yes "# $shmem is not set\n$kms=y"
check "nor without the KMS helper" lists_drm no yes "$shmem=m"

# The older version is two empty modules, which build quickly, and one more overlay.
old_version_is_built_for_a_new_kernel() {
	old=/usr/src/gpiolcd-0.9
	make install VERSION=0.9 || return
	echo 'obj-m := gpiolcd.o gpiolcd-drm.o' >$old/Kbuild
	printf '#include <linux/module.h>\nMODULE_LICENSE("GPL");\n' |
		tee $old/gpiolcd.c $old/gpiolcd-drm.c >$old/kernel/drm.c
	touch ${setup%/*}/overlays/gpiolcd-old.dtbo && $setup copy-overlays && add_headers &&
		/etc/kernel/header_postinst.d/dkms "$kernel" &&
		modinfo -k "$kernel" gpiolcd gpiolcd-drm
}
check "DKMS builds both modules when a kernel arrives" old_version_is_built_for_a_new_kernel

give_kernel_a_module
mkdir -p /lib/modules/5.15.0/build/include
touch /lib/modules/5.15.0/build/Makefile
check "make install upgrades that, passing over a kernel that is too old" \
	lacks 'does not build' sh -c 'make install 2>&1'
check "DKMS has built the driver" module_is_installed
check "and the real gpiolcd-drm" shows_line 'as DRM devices' modinfo -k "$kernel" gpiolcd-drm
check "the older version is gone" prints '' find /usr/src /var/lib/dkms /usr/local $boot \
	-path '*gpiolcd?0.9' -o -name gpiolcd-old.dtbo
check "lcdctl draws Hello" draws_hello lcdctl
check "and finds its helper" makes_a_png lcdctl
check "ncurses finds the terminfo entry" has_terminfo
check "the overlays are on the boot partition" has_overlays $boot/overlays/
check "installing a kernel restores them" hook_restores_overlays postinst
check "and so does removing one" hook_restores_overlays postrm
check "nothing has loaded a module or called udev" prints '' cat "$scratch/calls"

# Permissions

state_is_shared() {
	prints '2775 root:gpio' stat -c '%a %U:%G' /run/lcdctl
}
state_is_shared_after_boot() {
	rm -r /run/lcdctl && systemd-tmpfiles --create lcdctl.conf && state_is_shared
}
check "group gpio may write lcdctl's state" state_is_shared
check "after a reboot too" state_is_shared_after_boot

# Debian 12's udevadm has no verify.
if ! grep -q '^12\.' /etc/debian_version; then
	check "udev accepts the rules" "$scratch/udevadm" verify \
		/usr/lib/udev/rules.d/55-lcdctl.rules /usr/lib/udev/rules.d/60-gpiolcd.rules
fi

attributes_are_opened() (
	mkdir -p "$scratch/lcd0/power" && cd "$scratch/lcd0" &&
		touch contrast rows uevent power/control ../outside && chmod 444 rows &&
		ln -s ../outside link && /usr/lib/udev/gpiolcd-permissions "$PWD" &&
		prints '664 gpio contrast
444 root rows
644 root uevent
644 root power/control
644 root ../outside' stat -c '%a %G %n' contrast rows uevent power/control ../outside
)
check "group gpio gets the writable attributes, and no others" attributes_are_opened

udev_is_told() {
	touch /run/udev/control && $setup udev && rm /run/udev/control &&
		grep 'control --reload' "$scratch/calls" &&
		grep 'trigger.*=gpio$' "$scratch/calls" &&
		grep 'trigger.*=gpiolcd' "$scratch/calls"
}
check "a running udev is told of the rule" udev_is_told

# Uninstalling

check "make uninstall succeeds" make uninstall
check "and leaves nothing" nothing_is_left
check "config.txt, other overlays and lcdctl.conf are untouched" own_files_are_untouched

# Without DKMS, which has nothing to do with this and is slow.
mv /usr/sbin/dkms "$scratch"
become_ubuntu
check "it installs on Ubuntu's current/ and new/" make install
check "the overlays survive a kernel or initramfs update there" survives_on_ubuntu
check "it uninstalls there" make uninstall
check "and leaves no overlay in any of those places" ubuntu_is_clean
leave_ubuntu
mv "$scratch/dkms" /usr/sbin

echo '#error a new kernel has changed DRM' >>kernel/drm.c
check "if gpiolcd-drm does not build, make install goes on and says so" \
	fails 0 'Warning: gpiolcd-drm does not build' make install
check "DKMS has built the driver all the same" module_is_installed
check "and a placeholder that tells whoever loads it" \
	shows_line 'did not build' modinfo -k "$kernel" gpiolcd-drm

broken_build_fails() {
	echo 'obj-m := missing.o' >Kbuild
	fails 2 'DKMS could not build' make install && draws_hello lcdctl
}
check "a driver that does not build fails make install, after lcdctl is in" broken_build_fails
