#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Print a directory with the VM's arm64 programs from Debian.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

packages=busybox-static
dir=$CACHE/userland-$(echo "$packages" | digest)

# shellcheck disable=SC2086
cached "$dir" unpack trixie arm64 "$dir" $packages
echo "$dir"
