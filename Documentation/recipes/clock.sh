#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The time and the date. Each second, only the digits that change are sent.

while date '+%H:%M:%S%n%a %d %b' >"${LCD:-/dev/lcd0}"; do
	sleep 1
done
