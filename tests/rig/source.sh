#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the directory of Debian's Linux 6.12 source, fetching it if need be. It
# supplies the kselftest harness, checkpatch and the drivers we compare with.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

package=linux-source-6.12
version=$(private_apt bookworm arm64 apt-cache show --no-all-versions $package |
	sed -n 's/^Version: //p')
dir=$CACHE/linux-source-$(echo "$version" | tr '~' -)

extract() {
	unpack bookworm arm64 "$dir" $package
	say "UNPACK  $package"
	xz -T0 -dc "$dir/usr/src/$package.tar.xz" |
		tar -x -C "$dir" --strip-components=1 --exclude='*/drm/amd/include'
	rm -r "${dir:?}/usr/src" "${dir:?}/usr/share"
}

cached "$dir" extract
echo "$dir"
