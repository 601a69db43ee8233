#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The modules build without a warning for each kernel and each architecture.
set -u
# shellcheck source=tests/tap.sh
. "${0%/*}/tap.sh"

for port in 6.1-arm64 6.12-arm64 newest-arm64 6.1-armhf 6.12-armhf 6.12-amd64 newest-amd64; do
	check "the modules build for $port" tests/rig/modules.sh "${port%-*}" "${port#*-}" . W=1
done

check "only the compat header asks for the kernel's version" prints kernel/compat.h \
	grep -rlE 'LINUX_VERSION|KERNEL_BEFORE|KERNEL_VERSION' --include='*.[ch]' --include=Kbuild \
	Kbuild kernel tests tools
