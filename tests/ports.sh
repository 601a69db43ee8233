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

without_drm() {
	STAGE=no-drm tests/rig/modules.sh 6.12 arm64 . CONFIG_DRM_KMS_HELPER= &&
		grep 'leaving out gpiolcd-drm' build/modules/no-drm/make.log &&
		prints gpiolcd.ko sh -c 'cd build/modules/no-drm && echo *.ko'
}
check "without DRM, gpiolcd-drm is left out with a message" without_drm

module_info() {
	PATH=$PATH:/usr/sbin:/sbin modinfo -F "$1" "build/modules/6.12-arm64/$2.ko"
}
check "gpiolcd does not depend on DRM" prints led-class-multicolor module_info depends gpiolcd
check "nothing makes gpiolcd-drm load by itself" prints '' module_info alias gpiolcd-drm

check "only the compat header asks for the kernel's version" prints kernel/compat.h \
	grep -rlE 'LINUX_VERSION|KERNEL_BEFORE|KERNEL_VERSION' --include='*.[ch]' --include=Kbuild \
	Kbuild kernel tests tools
