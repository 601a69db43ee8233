#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: a kernel with the driver built in, a backpack that greets, and a graphic panel.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

# Under this name, glass looks at the backpack's simulator and leaves the driver alone.
printf 16x2-backpack-4 >/run/plugged
sleep 1
check "the greeting is on the glass" prints 'Built in' glass text
check "with no module loaded" prints '' cat /proc/modules
check "the graphic panel has its DRM device" test -c /dev/dri/card0
check "doctor does not miss the module" lacks module lcdctl2 doctor
