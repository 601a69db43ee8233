#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# container.sh LINE...: show the lines, and have long ones scroll. It needs only the device.

{
	printf '\033[?4478h'
	printf '%s\n' "$@"
} >"${LCD:-/dev/lcd0}"
