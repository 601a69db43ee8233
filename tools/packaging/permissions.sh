#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# gpiolcd-permissions DIR: let group gpio write a device's writable attributes.
# udev's own GROUP and MODE reach only the node in /dev.
set -eu

# Writing to uevent makes udev run rules as root, so that one stays root's.
exec find "${1:?which sysfs directory?}/" -maxdepth 1 -type f -perm -u+w ! -name uevent \
	-exec chgrp gpio {} \; -exec chmod g+w {} +
