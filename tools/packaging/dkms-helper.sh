#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What dkms.conf runs.
#
# dkms-helper make ARGUMENT...   build both modules; if gpiolcd-drm fails, build a placeholder
# dkms-helper report LOG         after the installation, warn if the placeholder was built
set -u

notice="gpiolcd-drm does not build for this kernel"

if [ "$1" = make ]; then
	"$@" && exit
	echo "$notice; trying again without it"
	exec "$@" GPIOLCD_DRM_SOURCE=drm-absent
fi

if grep -qsF "$notice" "$2"; then
	echo "Warning: $notice, so panels get no DRM device or framebuffer."
	echo "Text and pictures on /dev/lcdN work as before. The errors are in $2."
fi >&2
