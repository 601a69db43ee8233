#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# deb.sh VERSION: build the packages into build/. The work is done in a copy of
# the tree, because dpkg wants debian/ at the top and cleans before it builds.
set -eu
umask 022

version=$1 tree=build/deb/gpiolcd-$1
date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}

dpkg-checkbuilddeps tools/packaging/debian/control || {
	echo "make deb needs: sudo apt install build-essential debhelper dh-dkms" \
		"device-tree-compiler pkgconf libgpiod-dev libgdk-pixbuf-2.0-dev"
	exit 1
} >&2

rm -rf build/deb build/gpiolcd-dkms_*.deb build/lcdctl_*.deb
mkdir -p "$tree"
cp -R --parents COPYING README.md Documentation Makefile Kbuild dts kernel tools "$tree"
cp -R tools/packaging/debian "$tree"
cat >"$tree/debian/changelog" <<END
gpiolcd ($version) unstable; urgency=medium

  * Version $version.

 -- $(sed -n 's/^Maintainer: //p' "$tree/debian/control")  $(date -uR -d "@$date")
END

(cd "$tree" && env -u MAKEFLAGS -u MAKELEVEL dpkg-buildpackage --build=binary --no-sign)
mv build/deb/*.deb build
ls build/*.deb
