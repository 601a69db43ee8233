#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# image.sh again, on Debian 14's gdk-pixbuf, which starts its loaders in a sandbox.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

export RELEASE=forky
programs=$PWD/build/sandbox
mkdir -p "$programs"
cp build/lcdctl build/lcd-picture "$(ldd build/lcdctl | awk '/libgpiod/ { print $3 }')" "$programs"

check "its loaders are glycin's" fails 0 libglycin tests/rig/chroot.sh ldd build/lcd-picture
tests/rig/chroot.sh env LD_LIBRARY_PATH="$programs" tests/lcdctl/image.sh "$programs"
