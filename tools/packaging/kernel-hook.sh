#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A kernel upgrade may rewrite the boot partition; this hook's name makes it run afterwards.
# It must not fail that upgrade, nor write to standard output, which may be debconf's.

setup='#PREFIX#/share/gpiolcd/setup'
[ ! -x "$setup" ] || "$setup" copy-overlays >&2 || true
