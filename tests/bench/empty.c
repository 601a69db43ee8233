// SPDX-License-Identifier: GPL-2.0-only
/* An empty program with lcdctl's libraries. lcdctl cannot start faster than this does. */
#include <glib.h>
#include <gpiod.h>
#include <zlib.h>

int main(void)
{
	return !gpiod_api_version() || !zlibVersion() || glib_check_version(2, 0, 0);
}
