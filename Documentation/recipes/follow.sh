#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# follow.sh FILE: the latest lines of a log, a row each.

lcd=${LCD:-/dev/lcd0}
echo clip >"/sys/class/gpiolcd/${lcd##*/}/overflow"
exec tail -F "$1" >"$lcd"
