#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# big-clock.sh [TARGET]: the time, in digits as large as the panel allows.

while date +%H:%M; do
	sleep 1
done | lcdctl "$@" clear \; big --center
