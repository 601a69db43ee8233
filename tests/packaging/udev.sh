#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "make install" installs, in the VM under Debian's own systemd and udevd.
set -eu
# shellcheck source=tests/rig/lib.sh
. tests/rig/lib.sh
# shellcheck source=tests/rig/tap.sh
. tests/rig/tap.sh

# Besides udev, the programs that its rules and the clock's unit run on a real system
packages="udev dash coreutils findutils"

fetch() {
	# shellcheck disable=SC2046,SC2086
	unpack trixie arm64 "$debian" $(private_apt trixie arm64 apt-get -s \
		--no-install-recommends install $packages | awk '/^Inst/ { print $2 }')
	rm -r "${debian:?}/usr/share" "$debian"/usr/lib/*/gconv
}

debian=$CACHE/udev-$(echo "$packages" | digest)
cached "$debian" fetch

DESTDIR=$scratch PREFIX=/usr/local VERSION=0 tools/packaging/install.sh install
cp Documentation/recipes/clock.sh "$scratch/usr/local/bin"
cp build/arm64/lcdctl2 "$scratch/lcdctl"
rm -r "$scratch/usr/src" "$scratch/usr/local/bin/lcdctl"
mkdir -p "$scratch/usr/share/consolefonts"
cp "$(tests/rig/userland.sh fonts)/usr/share/consolefonts/Uni2-Terminus16.psf.gz" \
	"$scratch/usr/share/consolefonts"
# As an archive, because boot.sh follows links.
tar -cf "$scratch/usr.tar" -C "$debian" usr -C "$scratch" usr

VM_TIMEOUT=${VM_TIMEOUT:-600} tests/rig/boot.sh -a "$scratch/usr.tar" -a "$scratch/lcdctl" \
	-a build/arm64/glass -a build/arm64/gauges -a Documentation/recipes/lcd-clock.service \
	-a Documentation/recipes/62-gpiolcd-font.rules \
	-a tests/rig/tap.sh -a tests/rig/systemd.sh -a tests/packaging/udev-vm.sh 6.12 udev-vm.sh
